# TOML 1.1, which includes 1.0.
#
# `1.2`, `true` and `1979-05-27` are keys in one place and values in another, so modes say which is
# due: main and table read keys; value, array and entry read values.

option newline = lf

define lineEnd = /\r?\n/
define hex     = /[0-9A-Fa-f]/

# A \u or \U escape names a code point up to 10FFFF that is not a surrogate.
define basic  = /[0-9A-CEFa-cef]/ hex{3} | /[Dd][0-7]/ hex{2}
define astral = (/0[1-9A-Fa-f]/ | "10") hex{4}
define escape = /\\[btnfre"\\]/ | "\\x" hex{2} | "\\u" basic | "\\U00" ("00" basic | astral)

define basicPart   = /[^"\\\0-\x08\n-\x1F\x7F]/ | escape
define literalPart = /[^'\0-\x08\n-\x1F\x7F]/

define digits = /[0-9](_?[0-9])*/
define whole  = /[+-]?(0|[1-9](_?[0-9])*)/

define date   = /[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])/
define minute = /([01][0-9]|2[0-3]):[0-5][0-9]/
define time   = minute /:([0-5][0-9]|60)(\.[0-9]+)?/?

# The loose forms of strings, for the error rules.
define openBasic       = "\"" /[^"\\\r\n]|\\[^\r\n]/*
define openLiteral     = "'" /[^'\r\n]*/
define openLongBasic   = "\"\"\"" /"{0,2}([^"\\]|\\[^])/*
define openLongLiteral = "'''" /'{0,2}[^']/*

# At the top level, a line is a header or starts with a key.
symbols = "[" "]" "[[" "]]"
symbols = "=" -> goto value
include key

# After the `=` of a top-level key, to the end of the line.
mode value {
  token Newline = lineEnd -> goto main
  include item
}

mode array {
  symbols = ","
  symbols = "]" -> pop
  include item
}

# In an inline table, before the `=` of an entry and after it.
mode table {
  symbols = "=" -> goto entry
  symbols = "}" -> pop
  include key
}

mode entry {
  symbols = "," -> goto table
  symbols = "}" -> pop
  include item
}

# The other modes are only included.

mode key {
  token BareKey = /[A-Za-z0-9_-]+/
  symbols = "."
  include common
}

mode item {
  symbols = "[" -> push array
  symbols = "{" -> push table
  symbols = "true" "false"

  token Integer = whole | "0x" hex ("_"? hex)* | /0o[0-7](_?[0-7])*/ | /0b[01](_?[01])*/
  token Float   = whole ("." digits)? (/[eE][+-]?/ digits)? | /[+-]?(inf|nan)/

  token OffsetDateTime = date /[Tt ]/ time (/[Zz]/ | /[+-]/ minute)
  token LocalDateTime  = date /[Tt ]/ time
  token LocalDate      = date
  token LocalTime      = time

  # Up to two quotes before the closing three belong to the string.
  token MultilineBasicString
    = "\"\"\"" (/"{0,2}/ (basicPart | lineEnd | /\\[ \t]*/ lineEnd))* /"{3,5}/
  token MultilineLiteralString = "'''" (/'{0,2}/ (literalPart | lineEnd))* /'{3,5}/

  include common

  error "bad escape or control character: use an escape like \\n, \\\\, \\x1B or \\u00E9"
    = openLongBasic /"{3,5}/
  error "control character in a literal string: use double quotes and an escape"
    = openLongLiteral /'{3,5}/
  error "unclosed string: end it with its three quotes"
    = openLongBasic /"{0,2}\\?/ | openLongLiteral /'{0,2}/
  error "malformed date or time: write it like 1979-05-27T07:32:00Z" = /[0-9]+[-:][\w.:+-]*/
  error "malformed number: write it like 1_000, 0b1, 0o7, 0xF or 1.5e3" = /[0-9.+-][\w.+-]*/
  error "unknown word: put a string in quotes" = /[A-Za-z_][\w-]*/
}

mode common {
  skip  Space   = /[ \t]+/
  skip  Comment = "#" /[^\0-\x08\n-\x1F\x7F]*/
  token Newline = lineEnd

  token BasicString   = "\"" basicPart* "\""
  token LiteralString = "'" literalPart* "'"

  error "bad escape or control character: use an escape like \\n, \\\\, \\x1B or \\u00E9"
    = openBasic "\""
  error "control character in a literal string: use double quotes and an escape" = openLiteral "'"
  error "unclosed string: end it with its quote on the same line" = openBasic "\\"? | openLiteral
  error "control character in a comment: remove it" = "#" /[^\r\n]*/
}

group string   = BasicString LiteralString MultilineBasicString MultilineLiteralString
group dateTime = OffsetDateTime LocalDateTime LocalDate LocalTime
group scalar   = string dateTime Integer Float "true" "false"
group keyPart  = BareKey BasicString LiteralString
