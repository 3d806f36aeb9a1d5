# Saurus, a small language in the manner of Go, with automatic semicolons.
#
# The forms of its names, literals and comments and the precedence of its operators are unpublished:
# these are Go's. Its two intrinsic kinds are left out, because their spelling is unknown.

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

# A line break starts a Space of its own, so that an inserted semicolon sits at the break.
skip Space   = /[ \t]+/ | /[\r\n][ \t\r\n]*/
skip Comment = "//" /[^\r\n]*/
skip Comment = "/*" until "*/"

token Ident  = letter (letter | /\p{Nd}/)*
token Int    = /[1-9](_?[0-9])*/ | /0(_?[0-7])*/ | prefixed
token Float  = float | hexFloat
token Rune   = "'" (/[^'\\\r\n]/ | escape | "\\'") "'"
token String = "\"" (/[^"\\\r\n]/ | escape | "\\\"")* "\""
token String = "`" until "`"

keywords Ident = append as assert assume break cap case clear const continue defer else fallthrough
  false for free func if import in iota len list make map new nil package panic remove return
  sizeof struct switch true type var

symbols = "+" "-" "*" "/" "%" "&" "|" "^" "~" "<<" ">>" "&&" "||" "!" "==" "!=" "<" "<=" ">" ">="
  "=" ":=" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>=" "++" "--"
  "." ":" "," ";" "..." "(" ")" "{" "}" "[" "]"

group literal  = Ident Int Float String Rune
group assign   = "=" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>="
group operator = assign ":=" "+" "-" "*" "/" "%" "&" "|" "^" "~" "<<" ">>" "&&" "||" "!"
  "==" "!=" "<" "<=" ">" ">=" "++" "--" "." ":" "," ";" "..." "(" ")" "{" "}" "[" "]"
group triggersSemi = literal "break" "continue" "fallthrough" "return" "true" "false" "nil" "iota"
  "++" "--" ")" "]" "}"

precedence 5 = "*" "/" "%" "<<" ">>" "&"
precedence 4 = "+" "-" "|" "^"
precedence 3 = "==" "!=" "<" "<=" ">" ">="
precedence 2 = "&&"
precedence 1 = "||"

insert ";" after triggersSemi

# Error rules come last and match loosely: they win only where no rule above matches as much.

define openString  = "\"" /[^"\\\r\n]|\\[^\r\n]/*
define openRune    = "'" /[^'\\\r\n]|\\[^\r\n]/*
define looseDigits = /(0[bBoO]|[0-9]|\.[0-9])[0-9_]*/ | /(0[bBoO]|[0-9])[0-9_]*\.[0-9_]*/
define looseNumber = looseDigits /[eEpP][+-]?[0-9_]*/?
  | /0[xX][0-9A-Fa-f_]*(\.[0-9A-Fa-f_]*)?/ /[pP][+-]?[0-9_]*/?

error "bad escape: use one like \\n, \\\\, \\\", \\377, \\xFF or \\u00E9" = openString "\""
error "unclosed string: end it with \" on the same line" = openString "\\"?
error "a rune holds one character, or one escape like \\n, \\' or \\xFF" = openRune "'"
error "unclosed rune: end it with ' on the same line" = openRune "\\"?
error "a leading 0 makes a number octal: use the digits 0 to 7" = "0" digits
error "malformed number: write it like 1_000, 0b1, 0o7, 0xF, 1.5e3 or 0x1p-2" = looseNumber
