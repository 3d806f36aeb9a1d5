/** Short views of a shipped lexer's output, so that a case fits on a line. */

export function viewsOf({ Lex, Kind, lexer }) {
  const lex = (input, options?) => Lex(input, { recover: true, ...options });
  const kinds = Object.keys(Kind);

  /** `kind‹text›`, or the kind alone where that is the text. */
  const label = ({ kind, text }) => (kind === text ? kind : `${kind}‹${text}›`);

  return {
    /** The tokens before EOF. */
    tokens: (input, options?) => lex(input, options).slice(0, -1).map(label).join(" "),

    /** Every token with its `offset:line:column`. */
    places: (input, options?) =>
      lex(input, options).map((t) => `${label(t)} ${t.offset}:${t.line}:${t.column}`),

    /** The text and message of each Error token. */
    errors: (input) =>
      lex(input)
        .filter(({ kind }) => kind === "Error")
        .map(({ text, message }) => [text, message]),

    keywords: () => kinds.filter((kind) => lexer.isKeyword(kind)).sort(),
    group: (name) => kinds.filter((kind) => lexer.inGroup(kind, name)).sort(),
    level: (level) => kinds.filter((kind) => lexer.precedence(kind) === level).sort(),
  };
}

/** The words of a list, sorted like the lists above. */
export const words = (list) => list.trim().split(/\s+/).sort();

/** How `tokens` shows a list of literals that are all of one kind. */
export const allOf = (kind, list) => list.replace(/\S+/g, (text) => `${kind}‹${text}›`);
