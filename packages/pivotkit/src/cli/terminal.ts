// The two output streams. Answers go to stdout; errors, warnings and progress go to stderr.

/** Writes to stdout, ending the text with a line break. */
export function print(text: string): void {
  process.stdout.write(endLine(text));
}

/** Writes to stderr, ending the text with a line break. */
export function warn(text: string): void {
  process.stderr.write(endLine(text));
}

/** Colour is for terminals, unless NO_COLOR or FORCE_COLOR says otherwise. */
export function hasColor(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY === true && TERM !== "dumb";
}

function endLine(text: string): string {
  return text.endsWith("\n") ? text : `${text}\n`;
}
