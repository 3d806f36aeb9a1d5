/** The playground's build compiles this spec where it is imported. */
declare module "*/spec-language.lex" {
  export const lexer: import("../../runtime/index.js").Lexer<string, string, string>;
}
