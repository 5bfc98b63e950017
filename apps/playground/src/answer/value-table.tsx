import type { ComponentChildren, VNode } from "preact";
import { Name } from "../parts/maths.tsx";
import { WindowedTable } from "../parts/windowed-table.tsx";

export type Column<Row> = [heading: string, cell: (row: Row) => ComponentChildren];

interface ValueTableProps<Row> {
  /** What each row is about, such as `Variable`. */
  subject: string;
  rows: readonly Row[];
  columns: Column<Row>[];
}

export function ValueTable<Row extends { name: string }>({
  subject,
  rows,
  columns,
}: ValueTableProps<Row>): VNode | null {
  if (rows.length === 0) return null;
  return (
    <WindowedTable
      label={`${subject}s`}
      class={columns.length > 2 ? "values" : "values few-columns"}
      rowCount={rows.length}
      head={() =>
        [subject, ...columns.map(([heading]) => heading)].map((heading) => <th scope="col">{heading}</th>)
      }
      row={(index) => [
        <th scope="row">
          <Name name={rows[index].name} />
        </th>,
        ...columns.map(([, cell]) => <td>{cell(rows[index])}</td>),
      ]}
    />
  );
}

/** Rows that are only names. */
export function named(names: readonly string[]): { name: string }[] {
  return names.map((name) => ({ name }));
}

/** A number by its name. Zeros may be left out, and a name such as `constructor` must not find an heir. */
export function valueOf(values: Record<string, string>, name: string): string {
  return Object.hasOwn(values, name) ? values[name] : "0";
}
