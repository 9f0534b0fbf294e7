// An ESLint rule. The usual plugin passes over imports of types, which tangle files just as much.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const known = new Map();

function fileFor(importer, specifier) {
  const file = `${resolve(dirname(importer), specifier)}.ts`;
  return specifier.startsWith(".") && existsSync(file) ? [file] : [];
}

function importsOf(file) {
  const text = readFileSync(file, "utf8");
  if (known.get(file)?.text !== text) {
    const { importedFiles } = ts.preProcessFile(text);
    known.set(file, {
      text,
      files: importedFiles.flatMap(({ fileName }) => fileFor(file, fileName)),
    });
  }
  return known.get(file).files;
}

/** The shortest chain of imports from one file to another. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const noImportCircle = {
  create: (context) => ({
    "ImportDeclaration, ExportNamedDeclaration[source]"(node) {
      const [target] = fileFor(context.filename, node.source.value);
      const chain = target && chainBetween(target, context.filename);
      if (!chain) return;
      const names = chain.map((file) => relative(context.cwd, file));
      context.report({ node, message: `A circle of imports: ${names.join(" → ")}` });
    },
  }),
};
