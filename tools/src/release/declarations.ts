import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** The statement at the top of a file that holds a declaration. */
function statementOf(declaration: ts.Node): ts.Node {
  return ts.isSourceFile(declaration.parent) ? declaration : statementOf(declaration.parent);
}

/**
 * What a built `.d.ts` file promises: the names that it exports, and every declaration of its package
 * that they lead to. No user can depend on comments or on the order, so those are left out.
 */
export function publicDeclarations(path: string): string {
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path);
  const entry = file && checker.getSymbolAtLocation(file);
  if (entry === undefined) throw new Error(`${path} is not built`);

  const reached = new Map<ts.Node, string>();
  const follow = (symbol: ts.Symbol): void => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      const isOwn = resolve(dirname(declaration.getSourceFile().fileName)) === dirname(path);
      if (!isOwn || ts.isSourceFile(declaration) || reached.has(statementOf(declaration))) continue;
      reached.set(statementOf(declaration), target.name);
      visit(statementOf(declaration));
    }
  };
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) follow(symbol);
    ts.forEachChild(node, visit);
  };
  const exported = checker.getExportsOfModule(entry);
  exported.forEach(follow);

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  // The sort is stable, so overloads keep their order. One name a line makes a change one line of a diff.
  const declarations = [...reached]
    .sort(([, a], [, b]) => Number(a > b) - Number(a < b))
    .map(([node]) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
  const names = exported.map(({ name }) => `    ${name},\n`).sort();
  return `${[`export {\n${names.join('')}};`, ...declarations].join('\n\n')}\n`;
}
