/** A spec as plain data, which prints itself as spec text. It shares nothing with the compiler. */

export type Pattern =
  /** A regex for one code point, whose meaning is JavaScript's. */
  | { type: "class"; source: string }
  | { type: "text"; text: string; nocase: boolean }
  | { type: "sequence"; parts: Pattern[] }
  | { type: "choice"; options: Pattern[] }
  | { type: "repeat"; body: Pattern; min: number; max: number }
  /** These two change only how `body` is written. */
  | { type: "regex" | "fragment"; body: Pattern };

export type Assertion =
  | { type: "lineEnd" }
  | { type: "boundary"; negated: boolean }
  | { type: "ahead"; negated: boolean; body: Pattern; lineEnd: boolean };

export interface Branch {
  lineStart: boolean;
  body: Pattern;
  ends: Assertion[];
}

export interface Until {
  /** Text, and indexes into the parts of the opener, which is then one sequence. */
  closer: (string | number)[];
  nocase: boolean;
  nested: boolean;
}

export interface Rule {
  role: "token" | "skip" | "error" | "symbol";
  /** The kind, or the message of an `error` rule. */
  name: string;
  branches: Branch[];
  until?: Until;
  after?: { negated: boolean; kinds: string[] };
  action?: { type: "push" | "goto"; mode: string } | { type: "pop" | "join" };
}

export interface Mode {
  name: string;
  /** A string includes the mode of that name. */
  entries: (Rule | string)[];
}

export interface SpecModel {
  /** `main` comes first. */
  modes: Mode[];
  keywords: { host: string; nocase: boolean; words: string[] }[];
  /** The members of the group named `GROUP`, if any. */
  group: string[];
  inserts: { kind: string; after: string[] }[];
  /** Its kinds are `Indent`, `Dedent` and `Newline`. */
  indent?: { brackets: [string, string][] };
  columns: "utf16" | "codepoint" | "byte";
  firstColumn: 0 | 1;
  newline: "any" | "lf";
}

export const GROUP = "some";

export function rulesOf(model: SpecModel): Rule[] {
  return model.modes.flatMap(({ entries }) => entries.filter((entry) => typeof entry !== "string"));
}

export function printSpec(model: SpecModel): string {
  const fragments: string[] = [];
  const list = (kinds: string[]) => kinds.map(kindName).join(" ");
  const entry = (rule: Rule | string) =>
    typeof rule === "string" ? `include ${rule}` : printRule(rule, fragments);
  const [main, ...others] = model.modes;
  const lines = [
    ...main.entries.map(entry),
    ...others.flatMap(({ name, entries }) => [
      `mode ${name} {`,
      ...entries.map((rule) => `  ${entry(rule)}`),
      "}",
    ]),
    ...model.keywords.map(
      ({ host, nocase, words }) =>
        `keywords ${host}${nocase ? " nocase" : ""} = ${words.map(quote).join(" ")}`,
    ),
    ...model.inserts.map(({ kind, after }) => `insert ${kindName(kind)} after ${list(after)}`),
    ...fragments.map((body, index) => `define f${index} = ${body}`),
  ];
  if (model.group.length > 0) lines.push(`group ${GROUP} = ${list(model.group)}`);
  if (model.indent) {
    const brackets = model.indent.brackets.flat();
    lines.push(
      `indent Indent Dedent Newline${brackets.length ? ` outside ${list(brackets)}` : ""}`,
    );
  }
  if (model.columns !== "utf16") lines.push(`option columns = ${model.columns}`);
  if (model.firstColumn !== 1) lines.push(`option firstColumn = ${model.firstColumn}`);
  if (model.newline !== "any") lines.push(`option newline = ${model.newline}`);
  return `${lines.join("\n")}\n`;
}

function printRule({ role, name, branches, until, after, action }: Rule, fragments: string[]) {
  if (role === "symbol") return `symbols = ${quote(name)}`;
  const printBranch = ({ lineStart, body, ends }: Branch) => {
    const parts = until && body.type === "sequence" ? body.parts : [body];
    const captured = (index: number) => (until?.closer.includes(index) ? `c${index}:` : "");
    const words = parts.map((part, index) => captured(index) + asWords(part, fragments));
    // An assertion that shared a regex with a part would end up inside its capture.
    return [...(lineStart ? ["/^/"] : []), ...words, ...ends.map(printAssertion)].join(" ");
  };
  const words = [role, role === "error" ? quote(name) : name, "="];
  words.push(branches.map(printBranch).join(" | "));
  if (until) {
    const text = (piece: string) => quote(piece) + (until.nocase ? "i" : "");
    words.push("until", ...until.closer.map((p) => (typeof p === "number" ? `c${p}` : text(p))));
    if (until.nested) words.push("nested");
  }
  if (after) words.push(after.negated ? "unless after" : "after", ...after.kinds.map(kindName));
  if (action) words.push("->", action.type, ...("mode" in action ? [action.mode] : []));
  return words.join(" ");
}

function printAssertion(end: Assertion): string {
  if (end.type === "lineEnd") return "/$/";
  if (end.type === "boundary") return end.negated ? "/\\B/" : "/\\b/";
  return `/(?${end.negated ? "!" : "="}${asRegex(end.body)}${end.lineEnd ? "$" : ""})/`;
}

function asWords(pattern: Pattern, fragments: string[]): string {
  const inner = (part: Pattern) => asWords(part, fragments);
  switch (pattern.type) {
    case "class":
      return `/${pattern.source}/`;
    case "text":
      return quote(pattern.text) + (pattern.nocase ? "i" : "");
    case "sequence":
      return `(${pattern.parts.map(inner).join(" ")})`;
    case "choice":
      return `(${pattern.options.map(inner).join(" | ")})`;
    case "repeat":
      return `(${inner(pattern.body)})${quantifier(pattern)}`;
    case "regex":
      return `/${asRegex(pattern.body)}/`;
    case "fragment":
      return `f${fragments.push(inner(pattern.body)) - 1}`;
  }
}

/** Case is ignored by spelling out both, which is right for the letters that specs are made of. */
function asRegex(pattern: Pattern): string {
  switch (pattern.type) {
    case "class":
      return pattern.source;
    case "text":
      return Array.from(pattern.text, (char) =>
        pattern.nocase
          ? `[${escaped(char.toLowerCase())}${escaped(char.toUpperCase())}]`
          : escaped(char),
      ).join("");
    case "sequence":
      return pattern.parts.map(asRegex).join("");
    case "choice":
      return `(${pattern.options.map(asRegex).join("|")})`;
    case "repeat":
      return `(?:${asRegex(pattern.body)})${quantifier(pattern)}`;
    default:
      return asRegex(pattern.body);
  }
}

export function escaped(char: string): string {
  return /\w/.test(char) ? char : `\\u{${char.codePointAt(0)!.toString(16)}}`;
}

function quantifier({ min, max }: { min: number; max: number }): string {
  if (max === Infinity) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return min === 0 && max === 1 ? "?" : `{${min},${max}}`;
}

/** Keywords and symbols are quoted, and other kinds are not. */
function kindName(kind: string): string {
  return kind === GROUP || /^([TS]\d+|Semi|Newline|Error)$/.test(kind) ? kind : quote(kind);
}

function quote(text: string): string {
  return JSON.stringify(text);
}
