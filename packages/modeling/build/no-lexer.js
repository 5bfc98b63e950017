// Stands in for the lexer that without-chevrotain-lexer.ts leaves out.
export const Lexer = { NA: undefined };
export const LexerDefinitionErrorType = {};
