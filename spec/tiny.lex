# Tiny: a small expression language, and the place to start reading.

define letter = /[A-Za-z_]/

skip  Space   = /[ \t\r\n]+/
skip  Comment = "//" /[^\r\n]*/
token Ident   = letter (letter | /[0-9]/)*
token Number  = /[0-9]+/

keywords Ident = let fn if else return
symbols = "+" "-" "*" "/" "=" "==" "!" "!=" "<" "<=" ">" ">="
  "(" ")" "{" "}" "," ";" "."
