// spec/json.lex for re2c. The end is found by a sentinel, re2c's quickest way. It does less than
// the spec: UTF-8 is not checked.

#include "json-kinds.h"
#include "driver.h"

#define TOKEN(kind) ADD(kind, start - base, YYCURSOR - base); continue

static size_t lex(char *text, size_t size, Columns out) {
  const uint8_t *const base = reinterpret_cast<uint8_t *>(text);
  const uint8_t *YYCURSOR = base, *YYMARKER = base;
  size_t count = 0;
  for (;;) {
    const uint8_t *const start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = uint8_t;
    re2c:yyfill:enable = 0;

    [ \t\r\n]+ { continue; }
    ["] ([^"\\\x00-\x1f] | "\\" (["\\/bfnrt] | "u" [0-9A-Fa-f]{4}))* ["] { TOKEN(String); }
    "-"? ("0" | [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { TOKEN(Number); }

    "{" { TOKEN(LBrace); }          "}" { TOKEN(RBrace); }          "[" { TOKEN(LBracket); }
    "]" { TOKEN(RBracket); }        ":" { TOKEN(Colon); }           "," { TOKEN(Comma); }
    "true" { TOKEN(True); }         "false" { TOKEN(False); }       "null" { TOKEN(Null); }

    "\x00" {
      if (start < base + size) { TOKEN(Error); }
      ADD(End, size, size);
      return count;
    }
    * { TOKEN(Error); }
    */
  }
}
