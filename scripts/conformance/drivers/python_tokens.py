"""Prints tokenize's tokens for each path on standard input, as ../driver.ts reads them."""

import ast
import io
import itertools
import json
import keyword
import sys
import tokenize
import warnings

NUMBER_KINDS = {int: "Int", float: "Float", complex: "Imag"}
KINDS = {
    tokenize.NAME: "Ident",
    tokenize.STRING: "String",
    tokenize.COMMENT: "Comment",
    tokenize.NEWLINE: "Newline",
    tokenize.INDENT: "Indent",
    tokenize.DEDENT: "Dedent",
    tokenize.ENDMARKER: "EOF",
}


def kind_of(token):
    if token.type == tokenize.OP or keyword.iskeyword(token.string):
        return token.string
    if token.type == tokenize.NUMBER:
        return NUMBER_KINDS[type(ast.literal_eval(token.string))]
    return KINDS.get(token.type, tokenize.tok_name[token.type])


def utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


def rows(text):
    lines = io.StringIO(text, newline="").readlines()
    starts = [0, *itertools.accumulate(map(utf16_length, lines))]

    def column_of(line, column):
        return utf16_length(lines[line - 1][:column])

    def offset_of(line, column):
        return starts[line - 1] + column_of(line, column)

    for token in tokenize.generate_tokens(iter(lines).__next__):
        if token.type == tokenize.NL:
            continue
        kind = kind_of(token)
        if kind in ("Dedent", "EOF") and not token.line.strip():
            # tokenize puts these on a line of their own, whether or not the text has one.
            yield [kind, starts[-1], starts[-1]]
            continue
        # Layout tokens are empty: Indent is where its blanks end, Newline where its break starts.
        start = token.end if kind == "Indent" else token.start
        end = token.start if kind == "Newline" else token.end
        yield [kind, offset_of(*start), offset_of(*end), start[0], column_of(*start) + 1]


def tokens_of(text):
    """None where tokenize, which is not the parser's own lexer, fails on a text that parses."""
    try:
        tokens = list(rows(text))
    except (tokenize.TokenError, IndentationError):
        return None
    return None if any(row[0] == "ERRORTOKEN" for row in tokens) else tokens


def answer(source):
    try:
        ast.parse(source)
        text = source.decode(tokenize.detect_encoding(io.BytesIO(source).readline)[0])
    except (SyntaxError, ValueError):
        return {"valid": False, "tokens": None}
    return {"valid": True, "text": text, "tokens": tokens_of(text)}


warnings.simplefilter("ignore")
for path in sys.stdin:
    with open(path.rstrip("\n"), "rb") as file:
        print(json.dumps(answer(file.read())))
