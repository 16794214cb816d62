import ts from 'typescript';

function nameOf(statement: ts.Statement): string {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  return declaration.name?.getText() ?? '';
}

/**
 * A bundled `.d.ts` file without what no user can depend on: its comments, and the order of its
 * declarations. The sort is stable, so overloads keep theirs.
 */
export function normalDeclarations(text: string): string {
  const file = ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, file);
  const declarations = file.statements
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  // One name a line makes a change one line of a diff.
  const links = file.statements
    .filter((node) => !declarations.includes(node))
    .map((node) =>
      print(node).replace(/\{ (.*) \}/, (_, names: string) => {
        const lines = names.split(', ').map((name) => `    ${name},\n`);
        return `{\n${lines.sort().join('')}}`;
      }),
    );
  return `${[...links.sort(), ...declarations.map(print)].join('\n\n')}\n`;
}
