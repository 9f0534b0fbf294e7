// The helpers that a compiled catalogue needs, and no others.
import { groupBy } from "../base/group-by";
import type { HelperName } from "./module-writer";

/** `helpers/index.ts`, as the build cuts it up. */
export interface HelperSource {
  /** In the order that they must run. */
  readonly declarations: readonly {
    readonly name: string;
    readonly text: string;
    readonly uses: readonly string[];
  }[];
  /** Each export's declaration. */
  readonly exports: Readonly<Record<HelperName, string>>;
}

/** The names of the declarations that these helpers need. */
function declarationsFor(
  { declarations, exports }: HelperSource,
  wanted: Iterable<HelperName>,
): Set<string> {
  const byName = new Map(declarations.map((each) => [each.name, each]));
  const needed = new Set(Array.from(wanted, (name) => exports[name]));
  for (const name of needed) for (const used of byName.get(name)!.uses) needed.add(used);
  return needed;
}

/** A helper in a list of imports or exports. The build may have given its declaration another name. */
function specifierOf({ exports }: HelperSource, name: HelperName): string {
  return exports[name] === name ? name : `${exports[name]} as ${name}`;
}

export function helperModule(source: HelperSource, wanted: Iterable<HelperName>): string {
  const names = [...new Set(wanted)].sort();
  const needed = declarationsFor(source, names);
  const texts = source.declarations.flatMap(({ name, text }) =>
    needed.has(name) ? `${text}\n` : [],
  );
  return `${texts.join("")}export { ${names.map((name) => specifierOf(source, name)).join(", ")} };\n`;
}

export interface SplitHelpers {
  /** Each module's text by its name. */
  readonly files: Map<string, string>;
  /** For each of the users, the statements that import its helpers. */
  readonly imports: readonly string[];
}

/**
 * The helpers of several modules, in a file for each set of users. A bundler ships a module whole
 * to each page that imports any of it, so one page would otherwise pay for another's dates.
 */
export function splitHelpers(
  source: HelperSource,
  users: readonly ReadonlySet<HelperName>[],
): SplitHelpers {
  const needs = users.map((wanted) => declarationsFor(source, wanted));
  const groups = groupBy(
    source.declarations.filter(({ name }) => needs.some((each) => each.has(name))),
    ({ name }) => needs.map((each) => +each.has(name)).join(""),
  );
  const parts = Array.from(groups.values(), (own, index) => ({
    own,
    file: `helpers-${index}.mjs`,
  }));
  const fileOf = new Map(parts.flatMap(({ own, file }) => own.map(({ name }) => [name, file])));
  const shared = new Set<string>();
  function importsOf(wanted: readonly (readonly [name: string, specifier: string])[]): string {
    for (const [name] of wanted) shared.add(name);
    return Array.from(
      groupBy(wanted, ([name]) => fileOf.get(name)),
      ([file, each]) =>
        `import { ${each.map(([, specifier]) => specifier).join(", ")} } from "./${file}";\n`,
    ).join("");
  }
  const imports = users.map((wanted) =>
    importsOf([...wanted].sort().map((name) => [source.exports[name], specifierOf(source, name)])),
  );
  const heads = parts.map(({ own, file }) => {
    const foreign = own.flatMap(({ uses }) => uses).filter((name) => fileOf.get(name) !== file);
    return importsOf(Array.from(new Set(foreign), (name) => [name, name]));
  });
  const files = parts.map(({ own, file }, index): [string, string] => {
    const exported = own.flatMap(({ name }) => (shared.has(name) ? name : []));
    const body = own.map(({ text }) => `${text}\n`).join("");
    return [file, `${heads[index]}${body}export { ${exported.join(", ")} };\n`];
  });
  return { files: new Map(files), imports };
}
