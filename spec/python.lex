# Python 3.11, where an f-string is one token. Soft keywords (match, case, _) are names.

define lineEnd  = /\r\n?|\n/
define digits   = /[0-9](_?[0-9])*/
define exponent = /[eE][+-]?/ digits
define pointed  = digits "." digits? | "." digits
define float    = pointed exponent? | digits exponent

# A backslash takes in the next character, in raw strings too.
define prefix     = /[rubf]|[bf]r|r[bf]/i
define escape     = /\\[^]/ | "\\\r\n"
define openSingle = prefix? "'" (/[^'\\\r\n]/ | escape)*
define openDouble = prefix? "\"" (/[^"\\\r\n]/ | escape)*
define longSingle = prefix? "'''" (/'{0,2}/ (/[^'\\]/ | escape))*
define longDouble = prefix? "\"\"\"" (/"{0,2}/ (/[^"\\]/ | escape))*

# A line break starts a Space of its own, so that a Newline sits at the break.
skip Space   = /[ \t\f]+/ | /[\r\n][ \t\f\r\n]*/
skip Space   = "\\" lineEnd -> join
skip Comment = "#" /[^\r\n]*/

token Ident  = /[\p{XID_Start}_]\p{XID_Continue}*/
token Int    = /[1-9](_?[0-9])*/ | /0(_?0)*/
  | /0[bB](_?[01])+/ | /0[oO](_?[0-7])+/ | /0[xX](_?[0-9A-Fa-f])+/
token Float  = float
token Imag   = (float | digits) /[jJ]/
token String = openSingle "'" | openDouble "\"" | longSingle "'''" | longDouble "\"\"\""

keywords Ident = False None True and as assert async await break class continue def del elif else
  except finally for from global if import in is lambda nonlocal not or pass raise return try
  while with yield

symbols = "+" "-" "*" "/" "//" "%" "**" "@" "<<" ">>" "&" "|" "^" "~"
  "<" ">" "<=" ">=" "==" "!=" "=" ":=" "->"
  "+=" "-=" "*=" "/=" "//=" "%=" "**=" "@=" "<<=" ">>=" "&=" "|=" "^="
  "(" ")" "[" "]" "{" "}" "," ":" ";" "." "..."

indent Indent Dedent Newline outside "(" ")" "[" "]" "{" "}"

group literal = Int Float Imag String "True" "False" "None"
group assign  = "=" "+=" "-=" "*=" "/=" "//=" "%=" "**=" "@=" "<<=" ">>=" "&=" "|=" "^="
group unary   = "+" "-" "~" "not"

# The gaps are for the unary operators: 3 for `not`, 11 for the others.
precedence 12 = "**"
precedence 10 = "*" "/" "//" "%" "@"
precedence 9  = "+" "-"
precedence 8  = "<<" ">>"
precedence 7  = "&"
precedence 6  = "^"
precedence 5  = "|"
precedence 4  = "<" ">" "<=" ">=" "==" "!=" "in" "is"
precedence 2  = "and"
precedence 1  = "or"

# Error rules come last and match loosely: they win only where no rule above matches as much.

error "unclosed string: end it with its quote on the same line" = (openSingle | openDouble) "\\"?
error "unclosed string: end it with its three quotes"
  = longSingle /'{0,2}\\?/ | longDouble /"{0,2}\\?/
error "a backslash outside a string must end its line" = "\\"
error "a decimal integer cannot start with 0: write octal like 0o17" = "0" digits

# `1else` is a number and a keyword.
error "malformed number: write it like 1_000, 0b1, 0o7, 0xF or 1.5e3"
  = /0[bBoO][0-9_]*/ | /0[xX][0-9A-Fa-f_]*/ | (digits | float) /_[0-9_]*/
  | (digits | pointed) /[eE][+-]?(?!lse)/
