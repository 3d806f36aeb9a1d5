// Prints io::Tokenizer's tokens for each path on standard input, as ../driver.ts reads them.

#include <google/protobuf/io/tokenizer.h>
#include <google/protobuf/io/zero_copy_stream_impl_lite.h>

#include <fstream>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <string>

namespace io = google::protobuf::io;

struct Errors : io::ErrorCollector {
  bool any = false;
#if GOOGLE_PROTOBUF_VERSION < 4022000
  void AddError(int, int, const std::string&) override { any = true; }
#else
  void RecordError(int, int, absl::string_view) override { any = true; }
#endif
};

// The tokenizer has no offsets, and its columns take a tab to a multiple of 8. This finds the byte
// that a line and such a column stand for.
struct Place {
  size_t offset = 0;
  size_t line_start = 0;
  int line = 0;
  int column = 0;

  void AdvanceTo(const std::string& source, const io::Tokenizer::Token& token) {
    while (offset < source.size() && (line < token.line || column < token.column)) {
      char c = source[offset++];
      column += c == '\t' ? 8 - column % 8 : 1;
      if (c == '\n') {
        line++;
        column = 0;
        line_start = offset;
      }
    }
  }
};

std::string KindOf(const io::Tokenizer::Token& token) {
  switch (token.type) {
    case io::Tokenizer::TYPE_IDENTIFIER: return "Ident";
    case io::Tokenizer::TYPE_INTEGER: return "Int";
    case io::Tokenizer::TYPE_FLOAT: return "Float";
    case io::Tokenizer::TYPE_STRING: return "String";
    case io::Tokenizer::TYPE_END: return "EOF";
    default: return token.text;
  }
}

void PrintTokens(const std::string& source) {
  io::ArrayInputStream input(source.data(), source.size());
  Errors errors;
  io::Tokenizer tokenizer(&input, &errors);
  Place place;
  std::cout << "{\"tokens\":[";
  for (bool more = true; more;) {
    more = tokenizer.Next();
    const io::Tokenizer::Token& token = tokenizer.current();
    place.AdvanceTo(source, token);
    std::cout << '[' << std::quoted(KindOf(token)) << ',' << place.offset << ','
              << place.offset + token.text.size() << ',' << token.line + 1 << ','
              << place.offset - place.line_start << (more ? "]," : "]");
  }
  std::cout << "],\"valid\":" << (errors.any ? "false" : "true") << "}\n";
}

int main() {
  for (std::string path; std::getline(std::cin, path);) {
    std::ifstream file(path, std::ios::binary);
    if (!file) {
      std::cerr << "Cannot read " << path << '\n';
      return 1;
    }
    PrintTokens(std::string(std::istreambuf_iterator<char>(file), {}));
  }
}
