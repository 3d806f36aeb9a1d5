# JavaScript (ECMAScript 2025), scripts and modules alike.

define hex       = /[0-9A-Fa-f]/
define codePoint = "\\u" (hex{4} | "{" "0"* (hex{1,5} | "10" hex{4}) "}")
define namePart  = /[\p{ID_Continue}$\u200C\u200D]/
define name      = (/[\p{ID_Start}$_]/ | codePoint) (namePart | codePoint)*

define digits   = /[0-9](_?[0-9])*/
define whole    = /0|[1-9](_?[0-9])*/
define prefixed = /0[bB][01](_?[01])*/ | /0[oO][0-7](_?[0-7])*/ | /0[xX]/ hex ("_"? hex)*
define decimal  = ((whole | /0[0-7]*[89][0-9]*/) ("." digits?)? | "." digits) (/[eE][+-]?/ digits)?
define number   = decimal | prefixed | /0[0-7]+/

define escape = /\\[^xu]/ | "\\\r\n" | "\\x" hex{2} | codePoint

# In a regex, `.` stops at each of JavaScript's four line ends.
define regexClass = "[" /[^\]\\\r\n\u2028\u2029]|\\./*
define regexPart  = /[^\/\[\\\r\n\u2028\u2029]|\\./ | regexClass "]"
define regexStart = /[^*\/\[\\\r\n\u2028\u2029]|\\./ | regexClass "]"
define regex      = "/" regexStart regexPart* "/"

skip Space   = /\s+/
skip Comment = /\/\/.*/ | /^#!.*/
skip Comment = "/*" until "*/"

# Scripts also have HTML's comment marks, but `n --> 0` counts down.
skip Comment = /<!--.*/
skip Comment = /-->.*/ unless after operand

# After a dot no word is reserved, so `exports.default / 2` is a division.
token Property    = name after "." "?."
token Ident       = name
token PrivateName = "#" name
token Number      = number
token BigInt      = (whole | prefixed) "n"
token String      = "\"" (/[^"\\\r\n]/ | escape)* "\"" | "'" (/[^'\\\r\n]/ | escape)* "'"

# A slash divides after an operand, and anywhere else starts a regex. The last token cannot always
# tell: ")" is taken to end an operand and "}" a statement, as they nearly always do before a slash.
token Regex = regex namePart* unless after operand

# The one exception that real code has: `for (const s of list) /^a/.test(s) && n++`.
token Regex = regex /[dgimsuvy]*(?=\.(test|exec)\()/ after ")"

keywords Ident = await break case catch class const continue debugger default delete do else enum
  export extends false finally for function if import in instanceof new null return super switch
  this throw true try typeof var void while with yield

symbols = "{" "}" "(" ")" "[" "]" "." "..." ";" "," ":" "?" "=>"
  "<" ">" "<=" ">=" "==" "!=" "===" "!==" "+" "-" "*" "/" "%" "**" "++" "--"
  "<<" ">>" ">>>" "&" "|" "^" "!" "~" "&&" "||" "??"
  "=" "+=" "-=" "*=" "/=" "%=" "**=" "<<=" ">>=" ">>>=" "&=" "|=" "^=" "&&=" "||=" "??="

# Not before a digit: `a?.5:1` is a conditional.
token "?." = /\?\.(?![0-9])/

error "unclosed template: end it with `" = /`(?![^])/
token "`" = "`" -> push template

# A `$` is text unless `{` follows it.
define templatePart = /[^`\\$]|\\[^]/ | "$"+ /[^`\\${]|\\[^]/

mode template {
  error "unclosed template: end it with `"
    = (templatePart+ | templatePart* /\$*[$\\]/) /(?![^])/ -> pop
  token TemplateText = templatePart+ | templatePart* /\$+(?!\{)/
  token "${" = "${" -> push substitution
  token "`"  = "`"  -> pop
}

# Braces are counted only here, to find the one that ends `${`. Other code never uses the stack.
mode substitution {
  token "{" = "{" -> push substitution
  token "}" = "}" -> pop
  include main
}

group literal = Number BigInt String Regex "true" "false" "null"
group operand = literal Ident Property PrivateName "this" "super" "`" ")" "]" "++" "--"
group assign  = "=" "+=" "-=" "*=" "/=" "%=" "**=" "<<=" ">>=" ">>>=" "&=" "|=" "^="
  "&&=" "||=" "??="
group unary   = "+" "-" "!" "~" "typeof" "void" "delete" "await"

precedence 11 = "**"
precedence 10 = "*" "/" "%"
precedence 9  = "+" "-"
precedence 8  = "<<" ">>" ">>>"
precedence 7  = "<" ">" "<=" ">=" "instanceof" "in"
precedence 6  = "==" "!=" "===" "!=="
precedence 5  = "&"
precedence 4  = "^"
precedence 3  = "|"
precedence 2  = "&&"
precedence 1  = "||" "??"

# Error rules come last and match loosely: they win only where no rule above matches as much.

define openDouble = "\"" /[^"\\\r\n]|\\\r\n|\\[^]/*
define openSingle = "'" /[^'\\\r\n]|\\\r\n|\\[^]/*

error "bad escape: write \\xFF, \\u00E9 or \\u{1F600}" = openDouble "\"" | openSingle "'"
error "unclosed string: end it with its quote on the same line" = (openDouble | openSingle) "\\"?
error "unclosed regex: end it with / on the same line"
  = "/" (regexStart regexPart* regexClass? | regexClass) "\\"? unless after operand "}"
error "malformed number: write it like 1_000, 0b1, 0o7, 0xF, 1.5e3 or 10n" = number namePart+
