// @ts-check

/** How many improving columns are priced for each pivot. */
const WINDOW = 8;

/** @type {import("pivotkit").Rule<{ last: number }>} */
export default {
  name: "partial-pricing",
  description: "The best price among the next few improving columns enters.",
  // Any choice of improving columns terminates while ties in the ratio test stay lexicographic.
  terminates: true,

  createState: () => ({ last: 0 }),

  entering(columns, view, state) {
    const later = columns.filter((column) => column > state.last);
    const window = (later.length > 0 ? later : columns).slice(0, WINDOW);
    state.last = window[window.length - 1];
    return window.reduce((best, column) => (view.comparePrices(column, best) < 0 ? column : best));
  },
};
