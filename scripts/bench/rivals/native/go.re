// spec/go.lex for re2c, with semicolons. The end is found by a sentinel, re2c's quickest way. It
// does less than the spec: any byte past ASCII is a letter, and UTF-8 is not checked.

#include <cstring>

#include "go-kinds.h"
#include "driver.h"

// A line break after a LAST token gives a semicolon.
#define TOKEN(kind) ADD(kind, start - base, YYCURSOR - base); owed = false; continue
#define LAST(kind) ADD(kind, start - base, YYCURSOR - base); owed = true; continue
#define BREAK() if (owed) ADD(Semicolon, start - base, start - base); owed = false

static size_t lex(char *text, size_t size, Columns out) {
  const uint8_t *const base = reinterpret_cast<uint8_t *>(text);
  const uint8_t *YYCURSOR = base, *YYMARKER = base;
  size_t count = 0;
  bool owed = false;
  for (;;) {
    const uint8_t *const start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = uint8_t;
    re2c:yyfill:enable = 0;

    letter = [A-Za-z_\x80-\xff];
    hex = [0-9A-Fa-f];
    digits = [0-9] ("_"? [0-9])*;
    hexDigits = hex ("_"? hex)*;
    exponent = [eE] [+-]? digits;
    prefixed = '0b' ("_"? [01])+ | '0o' ("_"? [0-7])+ | '0x' "_"? hexDigits;
    float = digits "." digits? exponent? | digits exponent | "." digits exponent?
      | '0x' ("_"? hexDigits ("." hexDigits?)? | "." hexDigits) [pP] [+-]? digits;
    escape = "\\" ([abfnrtv\\] | [0-3] [0-7]{2} | "x" hex{2} | "u" hex{4} | "U" hex{8});

    [ \t\r]+ | "//" [^\n\x00]* { continue; }
    "\n" [ \t\r\n]* { BREAK(); continue; }
    "/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/" {
      if (owed && memchr(start, '\n', YYCURSOR - start)) { BREAK(); }
      continue;
    }

    "break" { LAST(Break); }                        "case" { TOKEN(Case); }
    "chan" { TOKEN(Chan); }                         "const" { TOKEN(Const); }
    "continue" { LAST(Continue); }                  "default" { TOKEN(Default); }
    "defer" { TOKEN(Defer); }                       "else" { TOKEN(Else); }
    "fallthrough" { LAST(Fallthrough); }            "for" { TOKEN(For); }
    "func" { TOKEN(Func); }                         "go" { TOKEN(Go); }
    "goto" { TOKEN(Goto); }                         "if" { TOKEN(If); }
    "import" { TOKEN(Import); }                     "interface" { TOKEN(Interface); }
    "map" { TOKEN(Map); }                           "package" { TOKEN(Package); }
    "range" { TOKEN(Range); }                       "return" { LAST(Return); }
    "select" { TOKEN(Select); }                     "struct" { TOKEN(Struct); }
    "switch" { TOKEN(Switch); }                     "type" { TOKEN(Type); }
    "var" { TOKEN(Var); }                           "+" { TOKEN(Plus); }
    "-" { TOKEN(Minus); }                           "*" { TOKEN(Star); }
    "/" { TOKEN(Slash); }                           "%" { TOKEN(Percent); }
    "&" { TOKEN(And); }                             "|" { TOKEN(Or); }
    "^" { TOKEN(Xor); }                             "<<" { TOKEN(Left); }
    ">>" { TOKEN(Right); }                          "&^" { TOKEN(AndNot); }
    "+=" { TOKEN(PlusSet); }                        "-=" { TOKEN(MinusSet); }
    "*=" { TOKEN(StarSet); }                        "/=" { TOKEN(SlashSet); }
    "%=" { TOKEN(PercentSet); }                     "&=" { TOKEN(AndSet); }
    "|=" { TOKEN(OrSet); }                          "^=" { TOKEN(XorSet); }
    "<<=" { TOKEN(LeftSet); }                       ">>=" { TOKEN(RightSet); }
    "&^=" { TOKEN(AndNotSet); }                     "&&" { TOKEN(AndAnd); }
    "||" { TOKEN(OrOr); }                           "<-" { TOKEN(Arrow); }
    "++" { LAST(Increment); }                       "--" { LAST(Decrement); }
    "==" { TOKEN(Equal); }                          "!=" { TOKEN(Unequal); }
    "<" { TOKEN(Less); }                            "<=" { TOKEN(AtMost); }
    ">" { TOKEN(Greater); }                         ">=" { TOKEN(AtLeast); }
    "=" { TOKEN(Set); }                             ":=" { TOKEN(Define); }
    "!" { TOKEN(Not); }                             "~" { TOKEN(Tilde); }
    "(" { TOKEN(LParen); }                          ")" { LAST(RParen); }
    "[" { TOKEN(LBracket); }                        "]" { LAST(RBracket); }
    "{" { TOKEN(LBrace); }                          "}" { LAST(RBrace); }
    "," { TOKEN(Comma); }                           ";" { TOKEN(Semicolon); }
    "." { TOKEN(Dot); }                             ":" { TOKEN(Colon); }
    "..." { TOKEN(Ellipsis); }

    letter (letter | [0-9])* { LAST(Ident); }
    [1-9] ("_"? [0-9])* | "0" ("_"? [0-7])* | prefixed { LAST(Int); }
    float { LAST(Float); }
    (digits | prefixed | float) "i" { LAST(Imag); }
    "'" ([^'\\\n\x00] | [\xc2-\xf4] [\x80-\xbf]{1,3} | escape | "\\'") "'" { LAST(Rune); }
    ["] ([^"\\\n\x00] | escape | "\\" ["])* ["] | "`" [^`\x00]* "`" { LAST(String); }

    "\x00" {
      if (start < base + size) { TOKEN(Error); }
      BREAK();
      ADD(End, size, size);
      return count;
    }
    * { TOKEN(Error); }
    */
  }
}
