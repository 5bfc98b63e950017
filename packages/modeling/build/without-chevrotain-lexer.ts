import { fileURLToPath } from "node:url";
import type { Rolldown } from "tsdown";

const standIn = fileURLToPath(new URL("no-lexer.js", import.meta.url));

/**
 * Leaves out Chevrotain's lexer, which nothing runs: src/syntax/lexer.ts makes the tokens. Tree shaking cannot
 * drop it, as two of Chevrotain's token types take `Lexer.NA` for their pattern, which means that they have none.
 */
export const withoutChevrotainLexer: Rolldown.Plugin = {
  name: "without-chevrotain-lexer",
  resolveId: (id, importer) =>
    id.endsWith("/lexer_public.js") && importer?.includes("chevrotain") ? standIn : null,
};
