/* spec/go.lex for flex, with semicolons. It scans in place and returns only at the end. It does
   less than the spec: any byte past ASCII is a letter, and UTF-8 is not checked. */

%option noyywrap nounput noinput never-interactive batch nodefault

%{
#include "go-kinds.h"
#include "driver.h"

#define YY_DECL static size_t run(const char *base, size_t size, Columns out)

/* A line break after a LAST token gives a semicolon. */
#define TOKEN(kind) ADD(kind, yytext - base, yytext - base + yyleng); owed = false
#define LAST(kind) ADD(kind, yytext - base, yytext - base + yyleng); owed = true
#define BREAK(offset) if (owed) ADD(Semicolon, offset, offset); owed = false
%}

letter     [A-Za-z_\x80-\xff]
hex        [0-9A-Fa-f]
digits     [0-9](_?[0-9])*
hexDigits  {hex}(_?{hex})*
exponent   [eE][+-]?{digits}
prefixed   0[bB](_?[01])+|0[oO](_?[0-7])+|0[xX]_?{hexDigits}
hexFloat   0[xX](_?{hexDigits}(\.{hexDigits}?)?|\.{hexDigits})[pP][+-]?{digits}
float      {digits}\.{digits}?{exponent}?|{digits}{exponent}|\.{digits}{exponent}?|{hexFloat}
escape     \\([abfnrtv\\]|[0-3][0-7]{2}|x{hex}{2}|u{hex}{4}|U{hex}{8})

%%
  size_t count = 0;
  bool owed = false;

[ \t\r]+|"//"[^\n]*  ;
\n[ \t\r\n]*  BREAK(yytext - base);
"/*"([^*]|\*+[^*/])*\*+"/"  if (owed && memchr(yytext, '\n', yyleng)) { BREAK(yytext - base); }

"break"        LAST(Break);
"case"         TOKEN(Case);
"chan"         TOKEN(Chan);
"const"        TOKEN(Const);
"continue"     LAST(Continue);
"default"      TOKEN(Default);
"defer"        TOKEN(Defer);
"else"         TOKEN(Else);
"fallthrough"  LAST(Fallthrough);
"for"          TOKEN(For);
"func"         TOKEN(Func);
"go"           TOKEN(Go);
"goto"         TOKEN(Goto);
"if"           TOKEN(If);
"import"       TOKEN(Import);
"interface"    TOKEN(Interface);
"map"          TOKEN(Map);
"package"      TOKEN(Package);
"range"        TOKEN(Range);
"return"       LAST(Return);
"select"       TOKEN(Select);
"struct"       TOKEN(Struct);
"switch"       TOKEN(Switch);
"type"         TOKEN(Type);
"var"          TOKEN(Var);
"+"            TOKEN(Plus);
"-"            TOKEN(Minus);
"*"            TOKEN(Star);
"/"            TOKEN(Slash);
"%"            TOKEN(Percent);
"&"            TOKEN(And);
"|"            TOKEN(Or);
"^"            TOKEN(Xor);
"<<"           TOKEN(Left);
">>"           TOKEN(Right);
"&^"           TOKEN(AndNot);
"+="           TOKEN(PlusSet);
"-="           TOKEN(MinusSet);
"*="           TOKEN(StarSet);
"/="           TOKEN(SlashSet);
"%="           TOKEN(PercentSet);
"&="           TOKEN(AndSet);
"|="           TOKEN(OrSet);
"^="           TOKEN(XorSet);
"<<="          TOKEN(LeftSet);
">>="          TOKEN(RightSet);
"&^="          TOKEN(AndNotSet);
"&&"           TOKEN(AndAnd);
"||"           TOKEN(OrOr);
"<-"           TOKEN(Arrow);
"++"           LAST(Increment);
"--"           LAST(Decrement);
"=="           TOKEN(Equal);
"!="           TOKEN(Unequal);
"<"            TOKEN(Less);
"<="           TOKEN(AtMost);
">"            TOKEN(Greater);
">="           TOKEN(AtLeast);
"="            TOKEN(Set);
":="           TOKEN(Define);
"!"            TOKEN(Not);
"~"            TOKEN(Tilde);
"("            TOKEN(LParen);
")"            LAST(RParen);
"["            TOKEN(LBracket);
"]"            LAST(RBracket);
"{"            TOKEN(LBrace);
"}"            LAST(RBrace);
","            TOKEN(Comma);
";"            TOKEN(Semicolon);
"."            TOKEN(Dot);
":"            TOKEN(Colon);
"..."          TOKEN(Ellipsis);

{letter}({letter}|[0-9])*  LAST(Ident);
[1-9](_?[0-9])*|0(_?[0-7])*|{prefixed}  LAST(Int);
{float}  LAST(Float);
({digits}|{prefixed}|{float})i  LAST(Imag);
'([^'\\\n]|[\xc2-\xf4][\x80-\xbf]{1,3}|{escape}|\\')'  LAST(Rune);
\"([^"\\\n]|{escape}|\\\")*\"|`[^`]*`  LAST(String);

.  TOKEN(Error);
<<EOF>>  { BREAK(size); ADD(End, size, size); return count; }
%%

static size_t lex(char *text, size_t size, Columns out) {
  const YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
  const size_t count = run(text, size, out);
  yy_delete_buffer(buffer);
  return count;
}
