// The gallery is the repository's examples folder. The first two sentences of a model's opening comment describe it.

export interface Example {
  /** Its file, without the extension. */
  name: string;
  title: string;
  description: string;
  model: string;
}

const FILES = import.meta.glob<string>("../../../../examples/*.lp", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** In the order to show them; a first visit opens the first, and offers the second. An example that is not listed follows, under its file's name. */
const TITLES: Readonly<Record<string, string>> = {
  workshop: "Workshop",
  paper: "The paper’s example",
  diet: "Diet",
  transport: "Transport",
  furniture: "Tables and chairs",
  knapsack: "Knapsack",
  "indexed-diet": "Indexed diet",
  "indexed-transport": "Indexed transport",
  roster: "Roster",
  sudoku: "Sudoku",
  "klee-minty": "Klee–Minty cube",
  cycling: "Cycling",
  infeasible: "Infeasible",
  unbounded: "Unbounded",
};

export function examples(): Example[] {
  const models = new Map(
    Object.entries(FILES).map(([path, model]) => [path.replace(/.*\/|\.lp$/g, ""), model]),
  );
  return [...new Set([...Object.keys(TITLES), ...models.keys()])].flatMap((name) => {
    const model = models.get(name);
    return model ? { name, title: TITLES[name] ?? name, description: openingComment(model), model } : [];
  });
}

function openingComment(model: string): string {
  const [comment] = /^(#.*\r?\n)*/.exec(model) ?? [""];
  const sentences = comment
    .replace(/^#/gm, "")
    .replace(/\s+/g, " ")
    .trim()
    .split(/(?<=\.) /);
  return sentences.slice(0, 2).join(" ");
}
