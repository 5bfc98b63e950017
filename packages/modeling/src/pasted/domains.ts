// Writes out the last line of a textbook's model: `x1, …, x4 >= 0 and integer`, `xj ∈ {0, 1} for all j`.
import { normalName } from "../algebraic/names.ts";
import { quote } from "../reading/source.ts";
import { dottedList, family, type IndexSet, indexSet, members } from "./families.ts";
import {
  isKeyword,
  NAME,
  NUMBER,
  pattern,
  RELATION,
  STATEMENT_END,
  SUBJECT_TO,
  WORD_END,
  WORD_START,
} from "./patterns.ts";
import type { Rewriting } from "./rewriting.ts";
import { variablesOf } from "./variables.ts";

const KIND = `(?:integers?|int|binary|free|unrestricted|urs)${WORD_END}`;
const VERB = "(?:is|are|must be|son|são|sont|sind|sono|su|[-–—])";
const ITEM = `(?!(?:and|where|with|for|all|st)${WORD_END}|${KIND})${NAME}`;
const LIST = `${ITEM}(?:(?: ?,? ?… ?,? ?| ?, ?(?:and )?| and )${ITEM}){0,200}`;

const INDEX = `[ijkt]${WORD_END}`;
const VALUE = String.raw`(?:\d{1,6}|[nm])${WORD_END}`;
const VALUES = String.raw`[{[]? ?${VALUE}(?:(?: ?,? ?… ?,? ?| ?[,:÷–-] ?| to | and )${VALUE}){0,99}(?: ?[}\]])?`;
const FOR = "(?:for(?: all| each| every)?|all|where|∀)";
const RANGE = `(?:${FOR} ?)?${INDEX}(?: ?(?:,|and) ?${INDEX}){0,2}(?: ?(?:=|∈|in) ?${VALUES})?`;
const RANGES = String.raw`\(?${RANGE}(?:(?: ?[,;] ?| and | )${RANGE}){0,2}\)?`;

export function expandDomains(draft: Rewriting): void {
  plainDomains(draft);
  const statement = statementPattern();
  const variables = variablesOf(draft.text.replace(statement, ""));
  draft.replace(statement, (match) => new Domain(draft, match, variables).writeOut());
  draft.replace(/; ?,/g, ";");
}

/** Leaves one way to say each kind of variable, and a comma between any two bounds. */
function plainDomains(draft: Rewriting): void {
  const size = String.raw`(?: ?\^ ?(?:\d{1,3}|n)| ?[²³⁴-⁹ⁿ])?`;
  const positive = String.raw`(?: ?[_^]? ?(?:[+⁺₊]|(?:>=|≥) ?0))`;
  const set = (letters: string, sign = ""): RegExp =>
    pattern`(?: ?∈ ?| in )[${letters}](?:_?0)?${size}${sign}${size}${WORD_END}`;
  draft.apply([
    [
      pattern`(?<!${WORD_START}${INDEX} ?|[<>] ?)(?:(?: ?[∈=]| in) ?\{ ?0 ?[,;] ?1 ?\}${size}| ?= ?0 (?:or|o|ou|oder|или|ili) 1(?!\.?\d))`,
      " binary",
    ],
    // `1 <= j <= 4` after a statement about `xj`, and a list that ends in its dots.
    [
      pattern`(?<=\p{L}_?([ijkt]) ?[^\n,]{1,20}(?:,|${FOR}|\() ?)(\d) ?(?:<=|≤) ?\1 ?(?:<=|≤) ?(${VALUE})`,
      (match) => `${match[1]} = ${match[2]}…${match[3]}`,
    ],
    [
      pattern`(?<=${WORD_START}(\p{L}{1,30}_?)\d{1,6}, ?)… ?(?=${RELATION}|${KIND})`,
      (match) => `…, ${match[1]}n `,
    ],
    [set("Zℤ", positive), " >= 0 integer"],
    [set("Zℤ"), " integer"],
    [set("Nℕ"), " >= 0 integer"],
    [set("Rℝ", positive), " >= 0"],
    [set("Rℝ"), " free"],
    [pattern`(?<=[\p{L}\d\]] )(?:${VERB} )(?:all |both |an? )?(?=${KIND}|>= 0)`, ""],
    // A variable is continuous unless it is declared otherwise.
    [pattern`(?<=^ ?|[,;] ?)${LIST} (?:${VERB} )?continuous${STATEMENT_END}`, ""],
    [pattern`(?<= )(${KIND})(?: and |, ?| )(?:>=|≥) ?0(?!\.?\d)`, (match) => `>= 0 ${match[1]}`],
    [pattern`(?<=(?:^|[,;:]) ?${NAME} ?${RELATION} ?${NUMBER}) (?=${ITEM} ?${RELATION})`, ", "],
  ]);
}

function statementPattern(): RegExp {
  const start = `(?<=(?:^|[,;:]|${WORD_START}(?:${SUBJECT_TO}|and |where |with )) ?)`;
  const low = `(?<low>${NUMBER} ?${RELATION} ?)?`;
  const subject = `(?<subject>all variables|(?:all )?${LIST}|all)`;
  const high = `(?<high> ?${RELATION} ?${NUMBER})?`;
  const ranges = (name: string): string =>
    String.raw`(?:(?: ?[,;]? ?\n ?| ?[,;] ?| |(?=\())(?<${name}>${RANGES}))?`;
  const kind = String.raw`(?:(?: ?[,;] ?| |,? ?\n ?(?=and ))\(?(?:and |& )?(?:all |both )?\(?(?<kind>${KIND})\)?)?`;
  const end = String.raw`(?= ?(?:[,;]|\.? ?$|and ))`;
  return pattern`${start}(?:(?=${FOR})(?<before>${RANGES}) ?[:,] ?)?${low}${subject}${high}${ranges("middle")}${kind}${ranges("after")}${end}`;
}

/** One statement about a list of variables. */
class Domain {
  private readonly draft: Rewriting;
  private readonly match: RegExpExecArray;
  private readonly parts: Partial<Record<string, string>>;
  private readonly variables: ReadonlySet<string>;

  constructor(draft: Rewriting, match: RegExpExecArray, variables: ReadonlySet<string>) {
    this.draft = draft;
    this.match = match;
    this.parts = match.groups ?? {};
    this.variables = variables;
  }

  /** The statement in the model language, or undefined if it is that already or cannot be made so. */
  writeOut(): string | undefined {
    const { low = "", high = "", subject = "", kind, before, middle, after } = this.parts;
    if (!low && !high && !kind) return undefined;
    const ranges = [before, middle, after].filter(Boolean).join(", ");
    const items = subject.replace(/^all /i, "").match(/…|(?:[^\s,…[]|\[[^\]]*\])+/g) ?? [];
    const written = items
      .filter((item) => item !== "and")
      .map((item) => (item === "…" ? item : normalName(item)));
    const names = this.namesOf(written, ranges);
    if (!names?.length) return undefined;
    const isPlain = names.join() === written.join() && !/^all /i.test(subject);
    if (isPlain && (ranges || !kind)) return undefined;
    const list = names.join(", ");
    const bounds = low || high ? [`${low}${list}${high}`] : [];
    const declaration = kind ? [`${kind} ${[...this.earlierNames(), ...names].join(", ")};`] : [];
    return [...bounds, ...declaration].join("; ");
  }

  private namesOf(written: readonly string[], ranges: string): string[] | undefined {
    const { variables } = this;
    const { subject = "", low, high = "" } = this.parts;
    if (/^all(?: variables)?$/i.test(subject) && !variables.has(subject)) return [...variables];
    const sets = this.setsOf(ranges);
    const isSignOnly = !low && /^(?: ?(?:>=|≥) ?0)?$/.test(high);
    return dottedList(written, variables)?.flatMap((name) => {
      if (variables.has(name)) return [name];
      const found = family(name, sets, variables);
      // In `x >= 0` the name may be that of the whole vector.
      if (found.length === 0 && name.length === 1 && isSignOnly && !ranges)
        found.push(...members(name, variables));
      return found.length > 0 ? found : [name];
    });
  }

  private setsOf(ranges: string): Map<string, IndexSet> {
    const sets = new Map<string, IndexSet>();
    const range = pattern`${WORD_START}(${INDEX}(?: ?(?:,|and) ?${INDEX})*) ?(?:=|∈|in) ?(${VALUES})`;
    for (const [text, letters, values] of ranges.matchAll(range)) {
      const items = values.replace(/[:÷–-]|to/g, "…").match(/\d+|…|\b[nm]\b/gi) ?? [];
      // An overline, which makes `1,4` mean 1 to 4, is lost in pasting.
      if (/^1 ?, ?[nm]$/i.test(values)) items.splice(1, 0, "…");
      else if (items.length === 2 && Number(items[1]) > Number(items[0]) + 1) {
        const message = `${quote(text)} is read as these two values only.`;
        this.draft.warn(
          "two values",
          this.match,
          message,
          `For all between them, write ${items.join(", ..., ")}.`,
        );
      }
      for (const letter of letters.match(/[ijkt]/g) ?? []) sets.set(letter, indexSet(items));
    }
    return sets;
  }

  /** In `x >= 0, y >= 0 and integer` the last word is meant for the whole line. */
  private earlierNames(): string[] {
    const { match, parts } = this;
    const isSetApart = /[,;&(\n] ?(?:all |both )?int|and (?:all |both )?int/i.test(match[0]);
    if (!parts.high || !/^int/i.test(parts.kind ?? "") || !isSetApart) return [];
    const before = match.input.slice(Math.max(0, match.index - 999), match.index);
    const bound = `${ITEM} ?${RELATION} ?${NUMBER}`;
    const line = before.slice(before.lastIndexOf("\n") + 1);
    const [bounds = ""] =
      pattern`(?<=(?:^|[,;:]|${SUBJECT_TO}) ?)(?:${bound}(?: ?[,;] ?(?:and )?| and ))+$`.exec(line) ?? [];
    const names = (bounds.match(pattern`${WORD_START}${NAME}`) ?? []).filter((name) => !isKeyword(name));
    if (names.length > 0) {
      const message = `${quote(parts.kind ?? "")} is applied to each variable of this line.`;
      this.draft.warn(
        "whole line",
        match,
        message,
        "If it is meant for the last only, declare that one by name.",
      );
    }
    return names;
  }
}
