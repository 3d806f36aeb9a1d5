/* spec/json.lex for flex. It scans in place and returns only at the end. It does less than the
   spec: UTF-8 is not checked. */

%option noyywrap nounput noinput never-interactive batch nodefault

%{
#include "json-kinds.h"
#include "driver.h"

#define YY_DECL static size_t run(const char *base, size_t size, Columns out)
#define TOKEN(kind) ADD(kind, yytext - base, yytext - base + yyleng)
%}

%%
  size_t count = 0;

[ \t\r\n]+  ;
\"([^"\\\x00-\x1f]|\\(["\\/bfnrt]|u[0-9A-Fa-f]{4}))*\"  TOKEN(String);
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?  TOKEN(Number);

"{"      TOKEN(LBrace);
"}"      TOKEN(RBrace);
"["      TOKEN(LBracket);
"]"      TOKEN(RBracket);
":"      TOKEN(Colon);
","      TOKEN(Comma);
"true"   TOKEN(True);
"false"  TOKEN(False);
"null"   TOKEN(Null);

.  TOKEN(Error);
<<EOF>>  { ADD(End, size, size); return count; }
%%

static size_t lex(char *text, size_t size, Columns out) {
  const YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
  const size_t count = run(text, size, out);
  yy_delete_buffer(buffer);
  return count;
}
