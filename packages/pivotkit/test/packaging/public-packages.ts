import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../places.ts";

/** Each public package's short name, folder and manifest. */
export const PACKAGES = readdirSync(join(ROOT, "packages")).map((id) => {
  const folder = join(ROOT, "packages", id);
  return { id, folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
});

/** The environment of a user's own shell: without the settings that pnpm and Vitest pass to their children. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry$)|pnpm_|NODE_PATH$|NODE_ENV$|VITEST|TURBO_)/.test(name),
  ),
);
