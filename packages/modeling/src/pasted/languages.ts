// Puts keywords into the English of the model language: from Spanish, Portuguese, French, German, Italian,
// Russian and Serbian, in that order on each list, and from the longer phrases of textbooks.
import { quote } from "../reading/source.ts";
import { DIRECTION, NAME, NUMBER, pattern, RELATION, WORD_END, WORD_START } from "./patterns.ts";
import type { Rewriting } from "./rewriting.ts";

const MAXIMIZE = [
  "maximizar|maximice|máx(?:imo)?",
  "maximis(?:er|ez)",
  "maximieren?(?: sie)?",
  "massimizza(?:re)?|massimo",
  "максимизир(?:овать|уйте)|(?:найти )?максимум|макс",
  "maksimi[sz](?:ovati|irati|uj|iraj)|(?:naći )?maksimum|maks|максимиз(?:овати|ирати)",
];

const MINIMIZE = [
  "minimizar|minimice|mín(?:imo)?",
  "minimis(?:er|ez)",
  "minimieren?(?: sie)?",
  "minimizza(?:re)?|minimo",
  "минимизир(?:овать|уйте)|(?:найти )?минимум|мин",
  "minimi[sz](?:ovati|irati|uj|iraj)|naći minimum|минимиз(?:овати|ирати)",
];

const SUBJECT_TO = [
  String.raw`subject to (?:the )?(?:following )?(?:constraints|conditions|restrictions)|under the (?:constraints|conditions)`,
  String.raw`sujet[oa]s? a(?: las(?: siguientes)? restricciones)?|(?:con (?:las )?)?restricciones|s\. ?a\.?|(?<=^ ?)sa(?= ?$|:| [\p{L}\d].{0,999}[<>=≤≥])|tal que`,
  String.raw`sujeit[oa]s? (?:[aà]s restrições|[aà])|restrições`,
  String.raw`(?:sous (?:les )?|avec les )?contraintes|sous la contrainte|(?:sujet|soumis) [àa]|tel(?:le)?s? que|s\. ?c\.?|(?<=^ ?)s/c`,
  String.raw`(?:unter (?:den )?)?(?:nebenbedingungen|restriktionen)|unter den bedingungen|u\. ?d\. ?n\.?(?:b\.?)?|so ?dass|s\. ?d\.`,
  String.raw`soggett[oa] (?:ai vincoli|a)|(?:(?:con|sotto) (?:i )?)?vincoli|tale che|s\. ?v\.?|t\. ?c\.?`,
  String.raw`при (?:следующих )?(?:ограничениях|условиях|условии)|ограничения|(?<=^ ?)при`,
  String.raw`(?:pri|pod) (?:ograni[čc]enjima|uslovima)|(?:uz )?ograni[čc]enja|uz (?:uslove|uvjete)|p\. ?o\.?`,
  String.raw`(?:при|под) (?:ограничењима|условима)|(?:уз )?ограничења|п\. ?о\.?`,
];

const INTEGER = [
  "integral|integer[- ]valued|whole numbers",
  "enter[oa]s?|inteir[oa]s?|enti(?:er|ère)s?|ganzzahlig|inter[oaie]",
  "цел(?:ые(?: числа)?|ое|очисленные)|c(?:el|jel)obrojn[aeio]|celi brojevi|целобројн[аеио]",
];

const BINARY = ["bin[aá]ri[oa]s?|binaires?|binär|binarie?|бинарн(?:ые|ая|[аеи])|булевы|binarn[aeio]"];

const FREE = [
  "(?:unrestricted|free) in sign|unbounded in sign",
  "libres?(?: de signo)?|sin restricci[oó]n(?: de signo)?|irrestr?ic?t[oa]s?(?: en signo)?|livres?|de signe quelconque|frei|liber[oaie]|свободн(?:ая|ые)|slobodn[aeio]|слободн[аеио]",
];

const NON_NEGATIVE = [
  "non[- ]?negativ[eaio]|no negativ[oa]s?|não[- ]negativ[oa]s?|non négati(?:f|ve)s?|nicht ?negativ",
  "неотрицательны?е?|nenegativn[aeio]|ненегативн[аеио]",
];

const ALL_VARIABLES = [
  "(?:all|each|every) (?:the )?(?:decision )?var(?:iable)?s?",
  "todas (?:las|as) vari[aá](?:bles|veis)|toutes les variables|alle variablen|tutte le variabili",
  "все переменные|sve promenljive|све променљиве",
];

const WHERE = ["donde|con|onde|com|avec|où|mit|wobei|dove|где|gde"];
const FOR_ALL = [
  "para (?:tod[oa]|cada)|pour tout|für alle|per ogni|для всех|za sv(?:e|ako)|para|pour|für|per|для|za",
];

export function translateKeywords(draft: Rewriting): void {
  const terms = wordsInSums(draft.text);
  const translate = (phrases: readonly string[], english: string, before = "", after = ""): void => {
    // Next to an operator or a relation, a word is a variable.
    const phrase = String.raw`(?<![-+*/] ?(?:[\d.]{1,30} ?)?)${WORD_START}(?:${phrases.join("|")})${WORD_END}`;
    draft.replace(pattern`${before}${phrase}(?! ?[+*/])${after}`, ([word]) =>
      terms.has(word) ? undefined : english,
    );
  };
  const noRelation = `(?! ?${RELATION})`;
  const endsStatement = String.raw`(?= ?(?:[,;.()]|$|\p{L}))`;
  const notInObjective = `(?<!${DIRECTION}:? ?|${RELATION} ?)`;
  // Russian has a dash for "are".
  draft.replace(/(?<=\d) - (?=цел|неотр|свобод)/g, " ");
  translate(MAXIMIZE, "max", notInObjective, noRelation);
  translate(MINIMIZE, "min", notInObjective, noRelation);
  translate(SUBJECT_TO, "s.t.", "", noRelation);
  translate(INTEGER, "integer", notInObjective, endsStatement);
  translate(BINARY, "binary", notInObjective, endsStatement);
  translate(FREE, "free", notInObjective, endsStatement);
  warnOfKindAsLabel(draft);
  translate(NON_NEGATIVE, ">= 0", String.raw`${notInObjective}(?<![([])`, endsStatement);
  translate(ALL_VARIABLES, "all variables");
  translate(WHERE, "where", "(?<=^ ?)", String.raw`(?= (?!(?:free|integer|is)\b)[\p{L}\d])`);
  translate(FOR_ALL, "for", "", `(?= [ijkt]${WORD_END})`);
  translate(["fin|fim|ende|fine|конец|kraj"], "end", "(?<=^ ?)", String.raw`(?=\s*(?![^]))`);
  translateAnd(draft);
  plainObjective(draft);
}

function warnOfKindAsLabel(draft: Rewriting): void {
  const kind = ["integers?|binary|binaries", ...INTEGER, ...BINARY].join("|");
  for (const match of draft.text.matchAll(
    pattern`^ ?(?:${kind})(?= ?: ?${NAME} ?,[^\n]{1,999}${RELATION})`,
  )) {
    const message = `${quote(match[0].trim())} is read as a label, and does not make these variables integers.`;
    draft.warn("kind as label", match, message, "Declare them as in: int x, y");
  }
}

/** The words that are added to something, or have a coefficient: variables, wherever else they stand. */
function wordsInSums(text: string): Set<string> {
  const afterOperator = String.raw`(?<=[+*] ?(?:[\d.]{1,30} ?)?|\d)\p{L}{2,30}`;
  return new Set(text.match(pattern`${afterOperator}|${WORD_START}\p{L}{2,30}(?= ?\+)`));
}

/** `y`, `e` and `i` are also variables, so they count only between one bound and what can follow it. */
function translateAnd(draft: Rewriting): void {
  const next = `(?:integer|binary|${NAME}(?: ?, ?${NAME}){0,99} ?${RELATION})`;
  draft.replace(pattern`(?<=${RELATION} ?${NUMBER} )(?:y|e|et|und|и|i)(?= ${next})`, "and");
  draft.replace(pattern`(?<=\p{L}_?\d{1,9} )(?:y|e|et|und|и|i)(?= \p{L}_?\d{1,9} ?${RELATION})`, "and");
}

function plainObjective(draft: Rewriting): void {
  draft.apply([
    [pattern`^ ?[([](${DIRECTION})[)\]]`, (match) => `${match[1]} `],
    [pattern`(?<=${DIRECTION}) ?!`, ""],
    [pattern`(?<=[\p{L}\d]) \((${DIRECTION})\)(?= ?$)(?<![<>≤≥].{0,999})`, (match) => ` → ${match[1]}`],
    [pattern`^ ?(\p{L})(?: | ?\()(${DIRECTION})\)?(?= ?=)`, (match) => `${match[2]} ${match[1]}`],
    // `F.O.: Min Z = …`, for the objective function.
    [pattern`^ ?(?:\p{L}\. ?){2,3}:? ?(?=${DIRECTION})`, ""],
    [pattern`^ ?\p{L}[\p{L} ]{0,40}:(?=[^\n:]{1,999}(?:→|->) ?${DIRECTION})`, ""],
    // `Maximize the total profit Z = …`
    [pattern`(?<=(?:^|:) ?${DIRECTION}:? )(?:\p{L}{2,30}[,:]? ){1,6}(?=${NAME}(?: ?\([^()\n]{1,60}\))? ?=)`,
      ([words]) => (/\b(?:st|to|that)\b/i.test(words) ? undefined : "")],
    [pattern`(?<=${DIRECTION}:? ${NAME} ?)\([^()\n…]{1,30}…[^()\n]{1,30}\)(?= ?=)`, ""],
  ]); // prettier-ignore
  // The same with `Z = …` on the next line, if the word is no variable.
  draft.replace(
    pattern`(?<=^ ?${DIRECTION} )(?:the |total ){0,2}(\p{L}{3,30}):?(?= ?\n ?${NAME} ?=)`,
    ({ 1: word, input }) => (input.indexOf(word) === input.lastIndexOf(word) ? "" : undefined),
  );
}
