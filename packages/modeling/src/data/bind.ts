// Hands each source's data to the sets and parameters that it names.
import { ModelError, OptionError } from "@pivotkit/core";
import { firstFew } from "@pivotkit/core/internal";
import { DeclaredSet } from "../expansion/declared-set.ts";
import type { Evaluator } from "../expansion/evaluator.ts";
import { VariableFamily } from "../expansion/variable-family.ts";
import { quote } from "../reading/source.ts";
import { type Match, matchTable, type Receiver } from "./bind-table.ts";
import { isRecord, listOf, memberSupply, objectSupply } from "./nested.ts";
import { GIVEN, numberOf, OVERRIDING, textOf } from "./supply.ts";
import type {
  DataCell,
  DataObject,
  DataSection,
  DataSource,
  DataTable,
  DataValues,
  ModelData,
} from "./tables.ts";

/** @throws OptionError if a caller without types gave something else. */
export function sourcesOf(data: ModelData | undefined): readonly DataSource[] {
  if (data === undefined) return [];
  const values: unknown = data instanceof Map ? Object.fromEntries(data) : data;
  if (isRecord(values))
    return Object.keys(values).length > 0
      ? [{ kind: "object", origin: "data", values: values as DataValues }]
      : [];
  const isSource = (source: unknown): boolean =>
    isRecord(source) && /^(?:table|object|mathprog)$/.test(textOf(source.kind));
  if (Array.isArray(values) && values.every(isSource)) return values as DataSource[];
  throw new OptionError("data must be an object with a key for each set or parameter, or a list of sources.");
}

/** @throws ModelError if there is any data, for a model that can take none. */
export function refuseData([source]: readonly DataSource[]): void {
  if (source) throw new ModelError(`${source.origin} gives nothing: the model declares no set or parameter.`);
}

/** A header matches without regard to case, and a blank in it stands for `_`. */
function looseName(name: string): string {
  return name.trim().normalize("NFC").toLowerCase().replace(/\s+/g, "_");
}

export class Binder {
  private readonly evaluator: Evaluator;
  private readonly receivers: Receiver[];
  /** Null where two names are alike. */
  private readonly byLooseName = new Map<string, Receiver | null>();

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
    this.receivers = [...evaluator.symbols.values()].filter(
      (symbol): symbol is Receiver => !(symbol instanceof VariableFamily),
    );
    for (const receiver of this.receivers) {
      const name = looseName(receiver.name);
      this.byLooseName.set(name, this.byLooseName.has(name) ? null : receiver);
    }
  }

  /** @param readSection Reads a data file of MathProg. */
  bind(sources: readonly DataSource[], readSection: (section: DataSection) => Match[]): void {
    for (const source of sources) if (source.kind === "object") this.noteTuples(source);
    const gives = new Map<string, boolean>();
    for (const source of sources) {
      const matches = source.kind === "mathprog" ? readSection(source) : this.match(source);
      this.supply(matches, source.kind === "object" && source.overrides ? OVERRIDING : GIVEN);
      const whole = (source.kind === "table" && source.book) || source.origin;
      gives.set(whole, matches.length > 0 || gives.get(whole) === true);
    }
    const names = this.receivers.map(({ name }) => name);
    const hint = `Name a column, a key or the file as a set or parameter of the model: ${firstFew(names) || "it has none"}.`;
    for (const [origin, hasGiven] of gives)
      if (!hasGiven)
        this.evaluator.source.error(undefined, `${origin} gives nothing that the model declares.`, hint);
  }

  supply(matches: readonly Match[], rank: number): void {
    for (const [receiver, supply] of matches) {
      receiver.supplies.add(supply, rank);
      this.evaluator.supplied.push(supply);
    }
  }

  private readonly lookup = (name: string): Receiver | undefined => {
    const symbol = this.evaluator.symbols.get(name.trim());
    if (symbol && !(symbol instanceof VariableFamily)) return symbol;
    return this.byLooseName.get(looseName(name)) ?? undefined;
  };

  /** A set that is declared by its name alone has as many parts as its data has. */
  private noteTuples({ values }: DataObject): void {
    for (const [key, value] of Object.entries(values)) {
      const set = this.lookup(key);
      if (set instanceof DeclaredSet) set.givenDimension ??= listOf(listOf(value)?.[0])?.length;
    }
  }

  private match(source: DataTable | DataObject): Match[] {
    const { evaluator } = this;
    if (source.kind === "table") return matchTable(source, this.lookup, evaluator);
    const { origin, values, overrides } = source;
    const unused: string[] = [];
    const matches = Object.entries(values).flatMap(([key, value]) => {
      const found = value === undefined ? undefined : this.matchKey(key, value, origin);
      if (found?.length === 0) unused.push(key);
      return found ?? [];
    });
    for (const key of matches.length > 0 || overrides ? unused : []) {
      const message = `${origin}: ${quote(key)} is no set or parameter of the model.`;
      if (overrides) evaluator.source.stop(undefined, message, evaluator.suggestion(key));
      evaluator.source.warn("unused data", undefined, message, evaluator.suggestion(key));
    }
    return matches;
  }

  private matchKey(key: string, value: unknown, origin: string): Match[] {
    const { words } = this.evaluator;
    const receiver = this.lookup(key);
    if (Array.isArray(value) && value.length > 0 && value.every(isRecord)) {
      const table = tableOf(value, key, `${origin}, ${key}`);
      // Under a parameter's name, records that hold only numbers are its values by key, in a set's order.
      const hasKeys =
        table.rows[0].some((header) => this.lookup(textOf(header))) ||
        typeof numberOf(table.rows[1][0]) === "object";
      if (hasKeys || !receiver || receiver instanceof DeclaredSet)
        return matchTable(table, this.lookup, this.evaluator);
    }
    if (!receiver) return [];
    if (!(receiver instanceof DeclaredSet)) return [[receiver, objectSupply(receiver, value, origin, words)]];
    return [[receiver, memberSupply(receiver.name, value, origin, receiver.declaration.label, words)]];
  }
}

function tableOf(records: readonly Record<string, unknown>[], name: string, origin: string): DataTable {
  const fields = new Set<string>();
  for (const record of records) for (const field in record) fields.add(field);
  const header = [...fields];
  const rows = records.map((record) =>
    header.map((field) => (Object.hasOwn(record, field) ? record[field] : null) as DataCell),
  );
  const all = [header, ...rows];
  return { kind: "table", name, origin, rows: all, rowNumbers: all.map((_, row) => row) };
}
