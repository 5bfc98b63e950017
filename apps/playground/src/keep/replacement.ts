/** Enough of a long file to tell it from another. */
const SAMPLE_LENGTH = 20_000;
/** A key that is typed or deleted changes no more characters than this. */
const KEYSTROKE_LENGTH = 2;

/** Whether an edit has put another model, or none, in this one's place: under half of its statements are left. */
export function isReplaced(before: string, after: string): boolean {
  if (after.trim() === "") return before.trim() !== "";
  if (isKeystroke(before, after)) return false;
  const [old, kept] = [statementsOf(before), new Set(statementsOf(after))];
  return 2 * old.filter((statement) => kept.has(statement)).length < old.length;
}

/** In a model of one line, any key would otherwise change all of it. */
export function isKeystroke(before: string, after: string): boolean {
  const [short, long] = before.length < after.length ? [before, after] : [after, before];
  let same = 0;
  while (same < short.length && short[same] === long[same]) same++;
  return long.length - short.length <= KEYSTROKE_LENGTH && long.endsWith(short.slice(same + 1));
}

function statementsOf(model: string): string[] {
  const text = model.slice(0, SAMPLE_LENGTH).replace(/#.*|[^\S\n]/g, "");
  return text.split(/[;\n]/).filter(Boolean);
}
