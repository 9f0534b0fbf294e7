// The helpers of compiled catalogues, cut into declarations so that `compile` can copy only those it needs.
import ts from "typescript";

function namesIn(node, names = new Set()) {
  const isProperty = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent);
  if (ts.isIdentifier(node) && !isProperty) names.add(node.text);
  ts.forEachChild(node, (child) => void namesIn(child, names));
  return names;
}

/** `{ declarations, exports }` of a bundled module, as `src/generate/helper-module.ts` reads it. */
export function toHelpers(text) {
  const { statements } = ts.createSourceFile("helpers.js", text, ts.ScriptTarget.Latest, true);
  const exported = statements.find(ts.isExportDeclaration).exportClause.elements;
  const pieces = statements
    .filter((statement) => !ts.isExportDeclaration(statement))
    .flatMap((statement) =>
      ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
    );
  const declared = new Set(pieces.map(({ name }) => name.text));
  return {
    declarations: pieces.map((piece) => ({
      name: piece.name.text,
      text: ts.isVariableDeclaration(piece) ? `var ${piece.getText()};` : piece.getText(),
      uses: [...namesIn(piece)].filter((name) => declared.has(name)),
    })),
    exports: Object.fromEntries(
      exported.map(({ name, propertyName = name }) => [name.text, propertyName.text]),
    ),
  };
}
