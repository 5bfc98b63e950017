// The block triangular form of a square sparse matrix: a matching puts a nonzero on each place of the
// diagonal (Duff), and the strongly connected components of the result are its blocks (Tarjan). Both
// searches keep their own stacks, since a path can be as long as the matrix.
import type { Line } from "../lines.ts";

/** For each row the column matched to it, or −1. Only a structurally singular matrix leaves a row without. */
export function matchRows(columns: readonly Line[], check: () => void): Int32Array {
  const size = columns.length;
  const columnOf = new Int32Array(size).fill(-1);
  const visitedBy = new Int32Array(size).fill(-1);
  const unseenFrom = new Int32Array(size);
  const nextEntry = new Int32Array(size);

  function freeRow(column: number): number {
    const rows = columns[column].index;
    while (unseenFrom[column] < rows.length) {
      const row = rows[unseenFrom[column]++];
      if (columnOf[row] < 0) return row;
    }
    return -1;
  }

  function augment(root: number): void {
    const path = [root];
    while (path.length > 0) {
      const column = path[path.length - 1];
      const free = freeRow(column);
      if (free >= 0) {
        columnOf[free] = column;
        for (const earlier of path.slice(0, -1))
          columnOf[columns[earlier].index[nextEntry[earlier] - 1]] = earlier;
        return;
      }
      const rows = columns[column].index;
      while (nextEntry[column] < rows.length && visitedBy[rows[nextEntry[column]]] === root)
        nextEntry[column]++;
      if (nextEntry[column] === rows.length) {
        path.pop();
        continue;
      }
      const row = rows[nextEntry[column]++];
      visitedBy[row] = root;
      nextEntry[columnOf[row]] = 0;
      path.push(columnOf[row]);
    }
  }

  // Short columns have the fewest choices, so they choose first.
  const byLength = columns.map((_, j) => j).sort((j, k) => columns[j].index.length - columns[k].index.length);
  for (const column of byLength) {
    check();
    augment(column);
  }
  return columnOf;
}

/** The rows of each block. A block's columns have entries only in its own rows and those of earlier blocks. */
export function blockRows(columns: readonly Line[], columnOf: Int32Array): number[][] {
  const size = columns.length;
  const finished = size + 1;
  const visitOrder = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextEntry = new Int32Array(size);
  const open: number[] = [];
  const blocks: number[][] = [];
  let visits = 0;

  for (let root = 0; root < size; root++) {
    const path = visitOrder[root] === 0 ? [root] : [];
    while (path.length > 0) {
      const row = path[path.length - 1];
      if (visitOrder[row] === 0) {
        visitOrder[row] = lowest[row] = ++visits;
        open.push(row);
      }
      const neighbours = columns[columnOf[row]].index;
      if (nextEntry[row] < neighbours.length) {
        const neighbour = neighbours[nextEntry[row]];
        if (visitOrder[neighbour] === 0) {
          path.push(neighbour);
        } else {
          lowest[row] = Math.min(lowest[row], lowest[neighbour]);
          nextEntry[row]++;
        }
        continue;
      }
      path.pop();
      if (lowest[row] < visitOrder[row]) continue;
      const block = open.splice(open.lastIndexOf(row));
      for (const member of block) lowest[member] = finished;
      blocks.push(block);
    }
  }
  return blocks;
}
