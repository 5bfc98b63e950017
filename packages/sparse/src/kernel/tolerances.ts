// Every tolerance of the floating-point simplex. They apply to the scaled model, whose entries are near 1.

/** A basic value this far outside its bounds still counts as feasible. Tighter than usual, to spare the lift work. */
export const PRIMAL_TOLERANCE = 1e-8;

/** A violation this large is no effect of worn factors, so a short solve need not renew them to believe it. */
export const CLEAR_VIOLATION = 1e-4;

/** A reduced cost this far on the wrong side still counts as optimal. */
export const DUAL_TOLERANCE = 1e-8;

/** Smaller results of a solve or an elimination are rounding noise, and are dropped to keep vectors sparse. */
export const DROP_TOLERANCE = 1e-14;

/** A ratio test ignores smaller entries, which cannot be told from zero after many updates. */
export const PIVOT_TOLERANCE = 1e-9;

/** A smaller pivot is taken only on fresh factors, and only when no other candidate is left. */
export const SAFE_PIVOT = 1e-6;

/** The pivot is computed from its row and from its column. A larger relative gap means stale factors. */
export const PIVOT_AGREEMENT = 1e-7;

/** With no larger entry left to pivot on, the basis is taken as singular. */
export const SINGULAR_TOLERANCE = 1e-11;

/** An LU pivot is at least this share of the largest entry in its column: the usual trade of fill for growth. */
export const MARKOWITZ_THRESHOLD = 0.1;

/** The same share once the factors have proved inaccurate. */
export const CAREFUL_MARKOWITZ_THRESHOLD = 0.6;

/** Relative size of a perturbation: well above the tolerances, so that it breaks ties, and easy to undo. */
export const PERTURBATION = 5e-7;

/** An edge weight never falls below this, which rounding in its recurrence could otherwise make negative. */
export const MIN_EDGE_WEIGHT = 1e-4;

/** Values and reduced costs from updated factors are final if they fit their equations this closely. */
export const RESIDUAL_TOLERANCE = 1e-9;

/** A postsolved optimum with larger residuals, in the model's own units, is worked out again from its basis. */
export const POSTSOLVE_TOLERANCE = 1e-7;

/** A floating-point answer comes with a warning if a sum in its certificate is off by more than this share of its terms. */
export const CERTIFICATE_TOLERANCE = 1e-7;

/** A number in a certificate may also be off by this share of the largest one, since many should be zero and are not. */
export const CERTIFICATE_NOISE = 1e-13;

/** The two objectives of a certificate may differ by this share of their terms, which counts when they are near zero. */
export const GAP_NOISE: number = 10 * CERTIFICATE_NOISE;

/** A finite bound may be huge, so a price is left out of the dual objective only below this share of its allowance. */
export const PRICE_NOISE: number = CERTIFICATE_NOISE / CERTIFICATE_TOLERANCE;

/** A smaller residual is taken for rounding noise, and no sign that the basis is wrong. */
export const VISIBLE_ERROR = 1e-11;

/** Each round of refinement in doubles magnifies by this much more. Beyond the largest, it would magnify only noise. */
export const MAGNIFICATION: number = 2 ** 10;
export const LARGEST_MAGNIFICATION: number = 2 ** 30;

/** The dense table does not scale, so it takes only models whose numbers are within this factor of 1. */
export const SMALL_TABLE_RANGE = 1e4;

/** What the dense table counts as zero. Its few pivots leave less noise, and unscaled numbers need the room. */
export const SMALL_TABLE_TOLERANCE = 1e-11;

/** A value on the dense table counts as whole within this. It is tight, since the search rounds only at the end. */
export const SMALL_TREE_INTEGRALITY = 1e-9;

/** How far a variable with no bound in its way is taken to move, when a proof of infeasibility is weighed. */
export const LONGEST_MOVE = 1e6;
