import { getSystemErrorMap } from "node:util";
import { OptionError } from "@pivotkit/core";

/** `Cannot read runs.csv: permission denied.` The system's own message would add a code and repeat the path. */
export function cannot(action: string, cause: unknown): OptionError {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  const [, reason = message] = getSystemErrorMap().get(errno) ?? [];
  return new OptionError(`Cannot ${action}: ${reason}.`, { cause });
}
