# oh, a Unix shell. It has no keywords and no numbers.
#
# Blanks and line breaks are tokens only where they separate something, so the mode records what
# came last. In main a command is due: at a line's start, or after `(`, a pipe, `&&` or `||`.

option columns = codepoint
option newline = lf

define wordPart   = /[^ \t\n"#$&'();<>`{|},.\/:=@~\\]/
define openDouble = "\"" /[^"\\]|\\[^]/*
define openDollar = "$'" /[^'\\]|\\[^]/*

skip Space   = /[ \t]+/ | "\n" | "\\\n"
skip Comment = "#" /[^\n]*/ -> goto afterWord

# A backslash takes in the next character, but a word does not start with an escaped line break.
token Word = (wordPart | /\\[^\n]/) (wordPart | /\\[^]/)* | /[,.\/:=@~]/ -> goto afterWord

# A `$` with nothing to expand is a word, and so is the second of `$$`.
token Word = /\$(?![^ \t\n"#&();<>`|}])/ -> goto afterWord
token Word = "$" after "$" -> goto afterWord

token SingleQuoted = /'[^']*'/ -> goto afterWord
token DoubleQuoted = openDouble "\"" -> goto afterWord
token DollarQuoted = openDollar "'" unless after "$" -> goto afterWord

symbols = "(" "(|" "|" "|&" "&&" "||" -> goto main
symbols = "<" ">" ">&" ">&|" ">>" ">>&" ">|" "|<" "|>" -> goto beforeWord
symbols = "$" "&" ")" "|)" ";" "{" "}" "`" -> goto afterWord

error "unclosed string: end it with its quote" = /'[^']*/ | openDouble "\\"?
error "unclosed string: end it with its quote" = openDollar "\\"? unless after "$"
error "a backslash needs a character after it" = "\\"

# Blanks separate words here, unless only a comment or the line's end follows.
mode afterWord {
  token Blank = /[ \t]+(?=[^ \t\n#])/ -> goto beforeWord
  skip  Space = "\\\n" -> goto beforeWord
  include beforeWord
}

# After a blank or a redirection, more blanks mean nothing, but a line break ends the command.
mode beforeWord {
  token Newline = "\n" -> goto main
  include main
}

group string     = SingleQuoted DoubleQuoted DollarQuoted
group redirect   = "<" ">" ">&" ">&|" ">>" ">>&" ">|"
group pipe       = "|" "|&"
group substitute = "|<" "|>"
