/** The width of each column of a grid: that of its widest cell. */
export function columnWidths(cellWidths: readonly (readonly number[])[]): number[] {
  return (cellWidths[0] ?? []).map((_, column) =>
    cellWidths.reduce((widest, line) => Math.max(widest, line[column]), 0),
  );
}

/** Splits columns into panels that fit the room. Each starts with the key columns and has at least one more. */
export function splitIntoPanels(widths: readonly number[], keyColumns: number, room: number): number[][] {
  const keys = [...widths.keys()].slice(0, keyColumns);
  const keyWidth = keys.reduce((sum, column) => sum + widths[column], 0);
  const panels = [[...keys]];
  let used = keyWidth;
  for (let column = keys.length; column < widths.length; column++) {
    if (used + widths[column] > room && panels[panels.length - 1].length > keys.length) {
      panels.push([...keys]);
      used = keyWidth;
    }
    panels[panels.length - 1].push(column);
    used += widths[column];
  }
  return panels;
}
