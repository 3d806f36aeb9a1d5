// Prints go/scanner's tokens for each path on standard input, as ../driver.ts reads them.
package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"flag"
	"go/scanner"
	"go/token"
	"log"
	"os"
	"strings"
	"unicode/utf8"
)

var jule = flag.Bool("jule", false, "no automatic semicolons, code-point columns, allow # and ?")

var kinds = map[token.Token]string{
	token.IDENT: "Ident", token.INT: "Int", token.FLOAT: "Float", token.IMAG: "Imag",
	token.CHAR: "Rune", token.STRING: "String", token.COMMENT: "Comment",
}

type answer struct {
	Valid  bool    `json:"valid"`
	Tokens [][]any `json:"tokens"`
}

func scan(source []byte) answer {
	result := answer{Valid: true}
	file := token.NewFileSet().AddFile("", -1, len(source))
	var s scanner.Scanner
	s.Init(file, source, func(at token.Position, message string) {
		symbol := strings.HasSuffix(message, "'#'") || strings.HasSuffix(message, "'?'")
		if !(*jule && symbol && strings.HasPrefix(message, "illegal character")) {
			result.Valid = false
		}
	}, scanner.ScanComments)

	for {
		pos, tok, text := s.Scan()
		at := file.PositionFor(pos, false) // false: do not obey //line comments
		rest := source[at.Offset:]
		inserted := tok == token.SEMICOLON && text == "\n"
		if inserted && *jule {
			continue
		}

		kind := tok.String()
		if name, ok := kinds[tok]; ok {
			kind = name
		} else if tok == token.ILLEGAL {
			kind = text
		}
		if tok.IsOperator() {
			text = kind
		}
		if inserted {
			text = ""
		}
		if *jule {
			at.Column = 1 + utf8.RuneCount(source[at.Offset-at.Column+1:at.Offset])
		}

		row := []any{kind, at.Offset, at.Offset + len(text), at.Line, at.Column}
		switch {
		case tok == token.EOF:
			// go/token opens no line after a final line break.
			result.Tokens = append(result.Tokens, row[:3])
			return result
		case inserted && besideComment(rest, result.Tokens):
			row = row[:1]
		case !bytes.HasPrefix(rest, []byte(text)),
			tok == token.COMMENT && bytes.HasPrefix(rest[len(text):], []byte("\r")):
			// The scanner strips CR from comments and raw strings, so their ends are unknown.
			row[2] = nil
		}
		result.Tokens = append(result.Tokens, row)
	}
}

// Go 1.19 puts a semicolon before a trailing comment, later versions inside or after it.
func besideComment(rest []byte, earlier [][]any) bool {
	return bytes.HasPrefix(rest, []byte("/")) || earlier[len(earlier)-1][0] == "Comment"
}

func main() {
	flag.Parse()
	output := json.NewEncoder(os.Stdout)
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		source, err := os.ReadFile(paths.Text())
		if err == nil {
			err = output.Encode(scan(source))
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}
