# Jule, with the keywords and symbols of both older and newer releases.
#
# Its literals and comments are Go's. A directive such as `#build unix` is `#` and ordinary tokens,
# and a doc comment is a `//` comment: ask to keep Comment.

option columns = codepoint
option newline = lf

define letter = /[\p{L}_]/
define hex    = /[0-9A-Fa-f]/

define digits    = /[0-9](_?[0-9])*/
define hexDigits = hex ("_"? hex)*
define exponent  = /[eE][+-]?/ digits
define prefixed  = /0[bB](_?[01])+/ | /0[oO](_?[0-7])+/ | /0[xX]_?/ hexDigits
define float     = digits "." digits? exponent? | digits exponent | "." digits exponent?
define hexFloat  = /0[xX]/ ("_"? hexDigits ("." hexDigits?)? | "." hexDigits) /[pP][+-]?/ digits

# A \u or \U escape names a code point up to 10FFFF that is not a surrogate.
define basic  = /[0-9A-CEFa-cef]/ hex{3} | /[Dd][0-7]/ hex{2}
define astral = (/0[1-9A-Fa-f]/ | "10") hex{4}
define escape = /\\[abfnrtv\\]/ | /\\[0-3][0-7]{2}/ | "\\x" hex{2}
  | "\\u" basic | "\\U00" ("00" basic | astral)

skip Space   = /[ \t\r\n]+/
skip Comment = "//" /[^\n]*/
skip Comment = "/*" until "*/"

token Ident  = letter (letter | /\p{Nd}/)*
token Int    = /[1-9](_?[0-9])*/ | /0(_?[0-7])*/ | prefixed
token Float  = float | hexFloat
token Imag   = (digits | prefixed | float | hexFloat) "i"
token Rune   = "'" (/[^'\\\n]/ | escape | "\\'") "'"
token String = "\"" (/[^"\\\n]/ | escape | "\\\"")* "\""
token String = "`" until "`"

keywords Ident = async await break chan co const continue cpp defer else enum error extern fall fn
  for goto if impl in let map match mut ret select self struct throw trait type unsafe use

symbols = ";" "," ":" "." "::" "#" "..." "?" "(" ")" "[" "]" "{" "}"
  "==" "!=" ">=" "<=" "&&" "||" "<<" ">>" "++" "--" "+" "-" "*" "/" "%" "&" "|" "^" "!" "~"
  "<" ">" "<-" "=" ":=" "+=" "-=" "*=" "/=" "%=" "<<=" ">>=" "^=" "&=" "|="

group literal = Int Float Imag Rune String
group assign  = "=" "+=" "-=" "*=" "/=" "%=" "<<=" ">>=" "^=" "&=" "|="
group postfix = "++" "--"

precedence 5 = "*" "/" "%" "<<" ">>" "&"
precedence 4 = "+" "-" "|" "^"
precedence 3 = "==" "!=" "<" "<=" ">" ">="
precedence 2 = "&&"
precedence 1 = "||"

# Error rules come last and match loosely: they win only where no rule above matches as much.

define openString  = "\"" /[^"\\\n]|\\[^\n]/*
define openRune    = "'" /[^'\\\n]|\\[^\n]/*
define looseDigits = /(0[bBoO]|[0-9]|\.[0-9])[0-9_]*/ | /(0[bBoO]|[0-9])[0-9_]*\.[0-9_]*/
define looseNumber = looseDigits /[eEpP][+-]?[0-9_]*/?
  | /0[xX][0-9A-Fa-f_]*(\.[0-9A-Fa-f_]*)?/ /[pP][+-]?[0-9_]*/?

error "bad escape: use one like \\n, \\\\, \\\", \\377, \\xFF or \\u00E9" = openString "\""
error "unclosed string: end it with \" on the same line" = openString "\\"?
error "a rune holds one character, or one escape like \\n, \\' or \\xFF" = openRune "'"
error "unclosed rune: end it with ' on the same line" = openRune "\\"?
error "a leading 0 makes a number octal: use the digits 0 to 7" = "0" digits
error "malformed number: write it like 1_000, 0b1, 0o7, 0xF, 1.5e3 or 0x1p-2" = looseNumber "i"?
