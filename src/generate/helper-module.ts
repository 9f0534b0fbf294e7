// The helpers that a compiled catalogue needs, and no others.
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

export function helperModule(
  { declarations, exports }: HelperSource,
  wanted: Iterable<HelperName>,
): string {
  const names = [...new Set(wanted)].sort();
  const byName = new Map(declarations.map((each) => [each.name, each]));
  const needed = new Set(names.map((name) => exports[name]));
  for (const name of needed) for (const used of byName.get(name)!.uses) needed.add(used);
  const list = names.map((name) => (exports[name] === name ? name : `${exports[name]} as ${name}`));
  return `${declarations.flatMap(({ name, text }) => (needed.has(name) ? `${text}\n` : [])).join("")}export { ${list.join(", ")} };\n`;
}
