// What a release's declarations let a program name, read and implement, held against today's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/**
 * A fact is a line such as `format-with: Options has locale`. `offers` has those that a program
 * may rely on, and `demands` the members that an implementation must have, each with its type.
 */
export function factsOf(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.entries(exports).flatMap(([path, { require }]) =>
    require ? [[`format-with${path.slice(1)}`, join(folder, require.types)]] : [],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Node16, types: [] },
  );
  const checker = program.getTypeChecker();
  const offers = new Set();
  const demands = new Map();

  function addChoices(name, type) {
    for (const each of type.isUnion() ? type.types : []) {
      if (each.isStringLiteral()) offers.add(`${name} may be "${each.value}"`);
    }
  }

  function addType(name, type) {
    addChoices(name, type);
    if (type.isUnion()) return;
    for (const member of checker.getPropertiesOfType(type)) {
      // A symbol's name ends in a number of the compiler's own.
      const key = member.name.replace(/@\d+$/, "");
      offers.add(`${name} has ${key}`);
      addChoices(`${name}.${key}`, checker.getTypeOfSymbol(member));
      if (!(member.flags & ts.SymbolFlags.Optional)) demands.set(`${name} demands ${key}`, name);
    }
  }

  for (const [entry, file] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${entry}: ${exported.name}`;
      offers.add(name);
      if (symbol.flags & ts.SymbolFlags.Type) {
        addType(name, checker.getDeclaredTypeOfSymbol(symbol));
      }
    }
  }
  return {
    offers: Object.fromEntries(Array.from(offers, (fact) => [fact, true])),
    demands: Object.fromEntries(demands),
  };
}

export function comparePublicTypes(before, after) {
  const lost = Object.keys(before.offers).filter((fact) => !after.offers[fact]);
  const added = Object.entries(after.demands).flatMap(([fact, name]) =>
    before.offers[name] && !before.demands[fact] ? fact : [],
  );
  return {
    count: Object.keys(before.offers).length,
    differences: [
      ...lost.map((fact) => ({ case: { kind: "type", fact }, before: "yes", after: "no" })),
      ...added.map((fact) => ({ case: { kind: "type", fact }, before: "no", after: "yes" })),
    ],
  };
}
