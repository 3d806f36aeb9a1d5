/**
 * Writes the value of each of the runtime's numeric constants where it is used.
 *
 * V8 loads an exported constant from memory at every use, and folds a private one only in some
 * optimised code. A literal is free in every tier, so the hot loops can afford names.
 */

import ts from "typescript";
import { RUNTIME } from "./entries.js";

const OPERATORS: Partial<Record<ts.SyntaxKind, (a: number, b: number) => number>> = {
  [ts.SyntaxKind.PlusToken]: (a, b) => a + b,
  [ts.SyntaxKind.MinusToken]: (a, b) => a - b,
  [ts.SyntaxKind.AsteriskToken]: (a, b) => a * b,
  [ts.SyntaxKind.AsteriskAsteriskToken]: (a, b) => a ** b,
  [ts.SyntaxKind.SlashToken]: (a, b) => a / b,
  [ts.SyntaxKind.LessThanLessThanToken]: (a, b) => a << b,
  [ts.SyntaxKind.GreaterThanGreaterThanToken]: (a, b) => a >> b,
  [ts.SyntaxKind.GreaterThanGreaterThanGreaterThanToken]: (a, b) => a >>> b,
  [ts.SyntaxKind.AmpersandToken]: (a, b) => a & b,
  [ts.SyntaxKind.BarToken]: (a, b) => a | b,
  [ts.SyntaxKind.CaretToken]: (a, b) => a ^ b,
};

export function inlineConstants(checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile> {
  /** What a top-level `const` of the runtime is set to, if `name` refers to one. */
  function initializerOf(name: ts.Identifier): ts.Expression | undefined {
    let symbol = checker.getSymbolAtLocation(name);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.name === name) return;
    const list = declaration.parent;
    const file = list.parent.parent;
    const fixed = list.flags & ts.NodeFlags.Const && ts.isSourceFile(file);
    return fixed && file.fileName.startsWith(RUNTIME) ? declaration.initializer : undefined;
  }

  function evaluate(node: ts.Expression | undefined): number | undefined {
    if (!node) return undefined;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isIdentifier(node)) return evaluate(initializerOf(node));
    if (ts.isParenthesizedExpression(node)) return evaluate(node.expression);
    if (ts.isPrefixUnaryExpression(node)) {
      const operand = evaluate(node.operand);
      if (operand === undefined) return undefined;
      if (node.operator === ts.SyntaxKind.MinusToken) return -operand;
      return node.operator === ts.SyntaxKind.TildeToken ? ~operand : undefined;
    }
    if (!ts.isBinaryExpression(node)) return undefined;
    const left = evaluate(node.left);
    const right = evaluate(node.right);
    if (left === undefined || right === undefined) return undefined;
    return OPERATORS[node.operatorToken.kind]?.(left, right);
  }

  return (context) => {
    const visit = (node: ts.Node): ts.Node => {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node;
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return node;
      if (!ts.isIdentifier(node)) return ts.visitEachChild(node, visit, context);
      const isMember = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
      const value = isMember ? undefined : evaluate(node);
      return value !== undefined && Number.isSafeInteger(value) ? literal(value, node.text) : node;
    };
    return (file) => ts.visitEachChild(file, visit, context);
  };
}

/** The number, with its name after it in a comment. */
function literal(value: number, name: string): ts.Expression {
  const { factory } = ts;
  const size = factory.createNumericLiteral(Math.abs(value));
  const number =
    value < 0 ? factory.createParenthesizedExpression(factory.createPrefixMinus(size)) : size;
  return ts.addSyntheticTrailingComment(number, ts.SyntaxKind.MultiLineCommentTrivia, ` ${name} `);
}
