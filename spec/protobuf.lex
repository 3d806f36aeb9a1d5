# Protocol Buffers, as protoc tokenizes it: no word is reserved, and a sign is a symbol of its own.

option columns     = byte
option firstColumn = 0
option newline     = lf

define hex      = /[0-9A-Fa-f]/
define whole    = /0|[1-9][0-9]*/
define exponent = /[eE][+-]?[0-9]+/
define int      = whole | /0[0-7]+/ | /0[xX]/ hex+
define float    = (whole /\.[0-9]*/ | /\.[0-9]+/) exponent? | whole exponent

# The later digits of an octal or \x escape need no rule: they are ordinary characters too.
define escape = /\\[abfnrtv\\?'"0-7]/ | /\\[xX]/ hex | "\\u" hex{4} | /\\U00[01]/ hex{5}

skip Space   = /[ \t\n\v\f\r]+/
skip Comment = "//" /[^\n]*/
skip Comment = "/*" until "*/"

token Ident  = /[A-Za-z_][A-Za-z0-9_]*/
token Int    = int
token Float  = float
token String = "\"" (/[^"\\\n\0]/ | escape)* "\"" | "'" (/[^'\\\n\0]/ | escape)* "'"

# Every other printable ASCII character is a symbol, though the grammar uses only the first line.
symbols = "=" ";" ":" "," "." "-" "+" "/" "(" ")" "[" "]" "{" "}" "<" ">"
  "!" "#" "$" "%" "&" "*" "?" "@" "\\" "^" "`" "|" "~"

group literal = Int Float String

# Error rules come last and match loosely: they win only where no rule above matches as much.

define openDouble = "\"" /[^"\\\n]|\\[^\n]/*
define openSingle = "'" /[^'\\\n]|\\[^\n]/*

error "bad escape or NUL: use an escape like \\n, \\\\, \\0, \\xFF or \\u00E9"
  = openDouble "\"" | openSingle "'"
error "unclosed string: end it with its quote on the same line" = (openDouble | openSingle) "\\"?
error "a leading 0 makes a number octal: use the digits 0 to 7" = /0[0-9]+/
error "malformed number: write it like 12, 017, 0xF or 1.5e3, with a space before a name"
  = (int | float) /[\w.]+/
