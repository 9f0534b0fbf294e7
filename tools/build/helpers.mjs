// The helpers of compiled catalogues, cut into declarations so that `compile` can copy only those it needs.
import ts from "typescript";

function namesIn(node, names = new Set()) {
  const { parent } = node;
  const isName = parent?.name === node && !ts.isShorthandPropertyAssignment(parent);
  const isProperty = isName || parent?.propertyName === node;
  if (ts.isIdentifier(node) && !isProperty) names.add(node.text);
  ts.forEachChild(node, (child) => void namesIn(child, names));
  return names;
}

/** Whether running a declaration calls anything that could reach other helpers. */
function callsAtOnce(node, declared) {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return false;
  // The keys of an object are only names.
  if (ts.isCallExpression(node) && node.expression.getText() === "Object.keys") return false;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const given = (node.arguments ?? []).flatMap((each) => [...namesIn(each)]);
    if (given.some((name) => declared.has(name))) return true;
  }
  return !!ts.forEachChild(node, (child) => callsAtOnce(child, declared));
}

/** Turbopack keeps all that a call at the top level can reach, even a pure one. So a memoised function is made on first use. */
function textOf(piece, declared) {
  if (!ts.isVariableDeclaration(piece)) return piece.getText();
  const { name, initializer } = piece;
  if (initializer?.expression?.text === "oncePer") {
    const made = `${name.text}Once`;
    return `var ${made};\nfunction ${name.text}(key) {\n  return (${made} ??= ${initializer.getText()})(key);\n}`;
  }
  if (callsAtOnce(piece, declared)) {
    throw new Error(`${name.text} makes a call at the top level, which would stay in every bundle`);
  }
  return `var ${piece.getText()};`;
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
      text: textOf(piece, declared),
      uses: [...namesIn(piece)].filter((name) => declared.has(name)),
    })),
    exports: Object.fromEntries(
      exported.map(({ name, propertyName = name }) => [name.text, propertyName.text]),
    ),
  };
}

/** As one module, from which every call that the plug-in compiles imports. */
export function toSharedModule({ declarations, exports }) {
  // Esbuild keeps a class with a computed key, used or not, unless a pure call makes it.
  const texts = declarations.map(({ text }) =>
    text.replace(
      /^(var \w+ = )(class [^]*\n {2}\[\w+\]\([^]*);$/,
      "$1/* @__PURE__ */ (() => $2)();",
    ),
  );
  const exported = Object.entries(exports).map(([name, own]) => `${own} as ${name}`);
  return `${texts.join("\n")}\nexport { ${exported.join(", ")} };\n`;
}
