// The kinds of spec/go.lex.

#define KINDS(X) \
  X(Ident, "Ident") X(Int, "Int") X(Float, "Float") X(Imag, "Imag") X(Rune, "Rune") \
  X(String, "String") X(Break, "break") X(Case, "case") X(Chan, "chan") X(Const, "const") \
  X(Continue, "continue") X(Default, "default") X(Defer, "defer") X(Else, "else") \
  X(Fallthrough, "fallthrough") X(For, "for") X(Func, "func") X(Go, "go") X(Goto, "goto") \
  X(If, "if") X(Import, "import") X(Interface, "interface") X(Map, "map") X(Package, "package") \
  X(Range, "range") X(Return, "return") X(Select, "select") X(Struct, "struct") \
  X(Switch, "switch") X(Type, "type") X(Var, "var") X(Plus, "+") X(Minus, "-") X(Star, "*") \
  X(Slash, "/") X(Percent, "%") X(And, "&") X(Or, "|") X(Xor, "^") X(Left, "<<") X(Right, ">>") \
  X(AndNot, "&^") X(PlusSet, "+=") X(MinusSet, "-=") X(StarSet, "*=") X(SlashSet, "/=") \
  X(PercentSet, "%=") X(AndSet, "&=") X(OrSet, "|=") X(XorSet, "^=") X(LeftSet, "<<=") \
  X(RightSet, ">>=") X(AndNotSet, "&^=") X(AndAnd, "&&") X(OrOr, "||") X(Arrow, "<-") \
  X(Increment, "++") X(Decrement, "--") X(Equal, "==") X(Unequal, "!=") X(Less, "<") \
  X(AtMost, "<=") X(Greater, ">") X(AtLeast, ">=") X(Set, "=") X(Define, ":=") X(Not, "!") \
  X(Tilde, "~") X(LParen, "(") X(RParen, ")") X(LBracket, "[") X(RBracket, "]") X(LBrace, "{") \
  X(RBrace, "}") X(Comma, ",") X(Semicolon, ";") X(Dot, ".") X(Colon, ":") X(Ellipsis, "...")
