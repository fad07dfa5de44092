// Prints what users can import, and every type that it reaches, from the built declarations. A test holds
// docs/public-api.txt to this, so that no promise is made or broken by accident.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './workspace.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports).flatMap(([path, { types }]) =>
  types ? [[manifest.name + path.slice(1), join(root, types)]] : [],
);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);
const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const isValue = (symbol) =>
  resolved(symbol).flags & ts.SymbolFlags.Value && !ts.isTypeOnlyExportDeclaration(symbol.declarations[0]);

function statementsOf({ declarations = [] }) {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      (node) => node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.includes('/dist/types/'),
    );
}

const reached = new Set();
const lists = entries.map(([name, file]) => {
  const symbols = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .sort(byName);
  for (const symbol of symbols) reached.add(resolved(symbol));
  const lines = symbols.map((symbol) => `  ${isValue(symbol) ? '' : 'type '}${symbol.name}\n`);
  return `${name} exports:\n${lines.join('')}`;
});

function reach(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && statementsOf(resolved(symbol)).length > 0) reached.add(resolved(symbol));
  ts.forEachChild(node, reach);
}
for (const symbol of reached) statementsOf(symbol).forEach(reach);

const declarations = [...reached]
  .sort(byName)
  .flatMap(statementsOf)
  .map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.parent).replace(/^(export )?(declare )?/, ''),
  );
process.stdout.write(`Written by "npm run api".\n\n${lists.join('\n')}\n${declarations.join('\n')}\n`);
