// Turns any text into ASCII that pdflatex sets with its default fonts.

const GREEK =
  "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi " +
  "π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta " +
  "Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega µ mu";
const OPERATORS = "≤ le ≥ ge ≠ ne ≈ approx ∞ infty × times · cdot ÷ div ± pm → to ← leftarrow ↑ uparrow ∈ in";
const LETTERS = "ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i … dots";

const SPECIALS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "$<$",
  ">": "$>$",
  "|": "$|$",
  '"': "{\\upshape\\ttfamily\\char34}",
  "`": "{`}",
  // In braces, these cannot be read as the argument of the `\\` or `\item` before them.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "−": "$-$",
  "′": "$'$",
  "⁺": "$^+$",
  "⁻": "$^-$",
  ᵀ: "$^T$",
  "–": "--",
  "—": "---",
  "’": "'",
  "\u00a0": "~",
  đ: "d\\llap{\\raisebox{.7ex}{-}}",
  Đ: "\\rlap{\\raisebox{.3ex}{-}}D",
  ο: "$o$",
};

/** The accent command of each combining mark. */
const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0327": "c",
};

/** Escapes text. A character that the default fonts lack is spelled by its code point, as `[U+4E2D]`. */
export function escapeLatex(text: string): string {
  // Hyphens are kept apart, since two would join into a dash.
  return text.normalize().replace(/[^\d a-zA-Z.,:;!?()/+='@-]|-(?=-)/gu, escapeCharacter);
}

function escapeCharacter(character: string): string {
  if (character === "-") return "-{}";
  if ("#$%&_{}".includes(character)) return `\\${character}`;
  if (character in SPECIALS) return SPECIALS[character];
  const symbol = lookUp(GREEK, character) ?? lookUp(OPERATORS, character);
  if (symbol) return `$\\${symbol}$`;
  const letter = lookUp(LETTERS, character);
  if (letter) return `\\${letter}{}`;
  if (/[₀-₉]/.test(character)) return `$_${character.normalize("NFKC")}$`;
  const [, base, mark] = /^([a-z])(.)$/i.exec(character.normalize("NFD")) ?? [];
  if (mark in ACCENTS) return `\\${ACCENTS[mark]}{${base}}`;
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return `{[}U+${code.padStart(4, "0")}{]}`;
}

/** The word after a character, in a list of characters and commands. */
function lookUp(pairs: string, character: string): string | undefined {
  const words = pairs.split(" ");
  const position = words.indexOf(character);
  return position < 0 ? undefined : words[position + 1];
}
