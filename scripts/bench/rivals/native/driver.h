// The program round a native lexer: it fills the same three columns as `scan`, in reused memory.
//
//   PROGRAM names               prints the kinds' names, in order
//   PROGRAM tokens INPUT OUT    writes starts, ends and kinds, for the check
//   PROGRAM time INPUT          prints the milliseconds of the mean warm pass
//   PROGRAM best INPUT          the same, of the fastest
//
// Define KINDS(X) first, as X(constant, "name") for each kind after EOF and Error.

#include <chrono>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#define AS_CONSTANT(constant, name) constant,
#define AS_LINE(constant, name) name "\n"
enum Kind : uint8_t { End, Error, KINDS(AS_CONSTANT) };

// `kinds` is of an enum, not of a char type, so that a store to it cannot alias the lexer's state.
struct Columns {
  Kind *kinds;
  uint32_t *starts;
  uint32_t *ends;
};

// Gives the number of tokens. Two NULs follow the text, and the columns cannot run out of room.
static size_t lex(char *text, size_t size, Columns out);

#define ADD(kind, start, end) \
  (out.kinds[count] = (kind), out.starts[count] = (start), out.ends[count++] = (end))

int main(int argc, char **argv) {
  const std::string command = argc > 1 ? argv[1] : "";
  if (command == "names") return fputs("EOF\nError\n" KINDS(AS_LINE), stdout) < 0;
  if (argc < (command == "tokens" ? 4 : 3)) return 2;

  std::ostringstream file;
  file << std::ifstream(argv[2], std::ios::binary).rdbuf();
  std::string text = file.str();
  const size_t size = text.size();
  text.append(2, '\0');
  std::vector<Kind> kinds(2 * size + 2);
  std::vector<uint32_t> starts(kinds.size()), ends(kinds.size());
  const Columns out{kinds.data(), starts.data(), ends.data()};
  const size_t count = lex(text.data(), size, out);

  if (command == "tokens") {
    std::ofstream dump(argv[3], std::ios::binary);
    dump.write(reinterpret_cast<char *>(out.starts), 4 * count);
    dump.write(reinterpret_cast<char *>(out.ends), 4 * count);
    dump.write(reinterpret_cast<char *>(out.kinds), count);
    return !dump.flush();
  }

  using Clock = std::chrono::steady_clock;
  const auto start = Clock::now();
  double milliseconds = 0, fastest = 1e9;
  int passes = 0;
  for (; milliseconds < 25; passes++) {
    if (lex(text.data(), size, out) != count || out.ends[count - 1] != size) return 1;
    const double now = std::chrono::duration<double, std::milli>(Clock::now() - start).count();
    if (now - milliseconds < fastest) fastest = now - milliseconds;
    milliseconds = now;
  }
  printf("%f\n", command == "best" ? fastest : milliseconds / passes);
}
