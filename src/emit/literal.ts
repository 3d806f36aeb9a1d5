/**
 * Data to JavaScript source. The output is printable ASCII that cannot end a line comment or an
 * HTML script element, whatever the text in it.
 */

const LINE_WIDTH = 100;
const INDENT = "  ";

export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]|<(?=[!/])/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Gives the text of a comment for a list's item, which then has a line to itself. */
export type Annotate = (item: unknown) => string | undefined;

/** Plain JSON whose keys are identifiers, broken into lines where it does not fit on one. */
export function literal(value: unknown, annotate: Annotate, indent: string = ""): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = indent + INDENT;
  const block = (lines: string[]): string => `\n${inner}${lines.join(`\n${inner}`)}\n${indent}`;

  if (!Array.isArray(value)) {
    const fields = Object.entries(value).map(([key, field]) => {
      return `${key}: ${literal(field, annotate, inner)}`;
    });
    if (fitsOnOneLine(fields, inner)) return `{ ${fields.join(", ")} }`;
    return `{${block(fields.map((field) => `${field},`))}}`;
  }

  const items = value.map((item) => literal(item, annotate, inner));
  const comments = value.map((item) => annotate(item));
  if (comments.some((comment) => comment !== undefined)) {
    return `[${block(items.map((item, index) => `${item}, // ${comments[index]}`))}]`;
  }
  if (fitsOnOneLine(items, inner)) return `[${items.join(", ")}]`;
  const separated = items.map((item) => `${item},`);
  const areRecords = value.some((item) => typeof item === "object" && !Array.isArray(item));
  return `[${block(areRecords ? separated : fill(separated, inner))}]`;
}

/** A union of string literal types, to follow `=`. */
export function unionOf(names: readonly string[]): string {
  const members = names.map(quote);
  if (fitsOnOneLine(members, INDENT)) return ` ${members.join(" | ") || "never"}`;
  const lines = fill(
    members.map((member) => `| ${member}`),
    INDENT,
  );
  return lines.map((line) => `\n${INDENT}${line}`).join("");
}

/** Room for the name or key that stands before a value. */
const LEAD_WIDTH = 24;

function fitsOnOneLine(items: readonly string[], indent: string): boolean {
  const line = items.join(", ");
  return indent.length + LEAD_WIDTH + line.length <= LINE_WIDTH && !line.includes("\n");
}

/** As many words on each line as fit. */
function fill(words: readonly string[], indent: string): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || indent.length + last.length + word.length >= LINE_WIDTH) {
      lines.push(word);
    } else {
      lines[lines.length - 1] = `${last} ${word}`;
    }
  }
  return lines;
}
