import type { Rule } from "pivotkit";

/** The best price among the next eight improving columns enters. */
declare const partialPricing: Rule<{ last: number }>;
export default partialPricing;
