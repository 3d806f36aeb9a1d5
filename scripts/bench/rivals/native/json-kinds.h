// The kinds of spec/json.lex.

#define KINDS(X) \
  X(String, "String") X(Number, "Number") X(LBrace, "{") X(RBrace, "}") X(LBracket, "[") \
  X(RBracket, "]") X(Colon, ":") X(Comma, ",") X(True, "true") X(False, "false") X(Null, "null")
