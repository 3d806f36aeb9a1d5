/**
 * Reads the `.cases` files beside it. A case is a name, a spec, an input with any options, and the
 * tokens that `Lex` gives with `recover`. Texts are JSON, as are kinds that are not names.
 *
 *     === the name
 *     token Word = /[a-z]+/
 *     --- "ab" {"keep": "all"}
 *       0  1:1   Word  "ab"        offset, line:column, kind, text
 *       2  1:3   EOF   ""
 */

import { readdirSync, readFileSync } from "node:fs";

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const INPUT = new RegExp(`^(${STRING})(.*)$`);
const TOKEN = new RegExp(String.raw`^ *(\d+) +(\d+):(\d+) +(\w+|${STRING}) +(${STRING})$`);

export function readCases() {
  const folder = new URL(".", import.meta.url);
  return readdirSync(folder)
    .filter((file) => file.endsWith(".cases"))
    .flatMap((file) => readFileSync(new URL(file, folder), "utf8").split(/^=== /m).slice(1))
    .map(readCase);
}

function readCase(block: string) {
  const [head, tail] = block.replaceAll("\r\n", "\n").split(/^--- /m);
  const [name, ...spec] = head.split("\n");
  const [inputLine, ...tokenLines] = tail.trimEnd().split("\n");
  const [, input, options] = fieldsOf(inputLine, INPUT);
  const tokens = tokenLines.map((tokenLine) => {
    const [, offset, line, column, kind, json] = fieldsOf(tokenLine, TOKEN);
    const text: string = JSON.parse(json);
    return {
      kind: kind.startsWith('"') ? JSON.parse(kind) : kind,
      text,
      offset: Number(offset),
      end: Number(offset) + text.length,
      line: Number(line),
      column: Number(column),
    };
  });
  return {
    name,
    spec: spec.join("\n"),
    input: JSON.parse(input) as string,
    options: JSON.parse(options || "{}"),
    tokens,
  };
}

function fieldsOf(line: string, form: RegExp): string[] {
  const fields = form.exec(line);
  if (!fields) throw new Error(`cannot read this line of a case: ${line}`);
  return fields;
}
