// A rule has a name and any of the hooks principalRow,
// entering and leaving. Each gets the legal candidates and
// a view of the table, and returns one of the candidates.
// What it gives to console.log is shown below.
export default {
  name: "longest-step",

  // The column that can rise farthest enters.
  entering(columns, view) {
    return columns.reduce((best, column) =>
      view.stepLength(column) > view.stepLength(best) ? column : best,
    );
  },
};
