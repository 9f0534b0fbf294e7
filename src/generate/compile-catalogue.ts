// A catalogue as ES modules with declarations.
import { messageKeys } from "../catalogue/key-forms";
import type { CatalogueState } from "../catalogue/state";
import { allModule, indexFiles } from "./entry-modules";
import { helperModule, type HelperSource } from "./helper-module";
import { audienceOf, LocaleModule } from "./locale-module";
import { declareMembers, sharedTypes } from "./module-types";
import type { HelperName, ModuleWriter } from "./module-writer";
import { Sources } from "./sources";

export interface CompileOptions {
  readonly helpers: HelperSource;
  /** The statement by which a module imports the user's `formatters`, from this folder of the output. */
  readonly formattersImport: (folder: string) => string;
  /** Whether the name `all.mjs` is free. */
  readonly writesAll: boolean;
  /** Helpers that other modules import. */
  readonly alsoUsed?: readonly HelperName[] | undefined;
}

/** The first line of each file. It has the file's name, so that a copy of one is not taken for ours. */
export function headerOf(name: string): string {
  return `// ${name} is written by \`format-with compile\`. Edit the messages instead.\n`;
}

/** Each file's text by its name. The same catalogue always gives the same bytes. */
export function compileCatalogue(
  state: CatalogueState,
  { helpers, formattersImport, writesAll, alsoUsed }: CompileOptions,
): Map<string, string> {
  const sources = new Sources(state);
  const keys = messageKeys(state);
  const used = new Set<HelperName>(alsoUsed);
  function textOf({ helpers: needed, lines, usesFormatters }: ModuleWriter): string {
    for (const name of needed) used.add(name);
    const imports = `import { ${[...needed].sort().join(", ")} } from "./helpers.mjs";\n`;
    return `${imports}${usesFormatters ? formattersImport(".") : ""}\n${lines.join("\n")}\n`;
  }

  const members = declareMembers(state, sources, keys);
  const index = indexFiles(state, keys);
  const files: [string, string][] = [
    ["messages.d.mts", sharedTypes(false, state.settings) + members],
    ["index.mjs", textOf(index.module)],
    ["index.d.mts", index.types],
  ];
  if (writesAll) {
    files.push(
      ["all.mjs", textOf(allModule(state, keys))],
      ["all.d.mts", sharedTypes(true, state.settings) + members],
    );
  }
  const reexport = `export * from "./messages.mjs";\n${keys.includes("default") ? 'export { default } from "./messages.mjs";\n' : ""}`;
  for (const [tag, translation] of state.translations) {
    const module = new LocaleModule(sources, audienceOf(translation));
    for (const key of keys) module.writer.export(key, module.message(key));
    files.push([`${tag}.mjs`, textOf(module.writer)], [`${tag}.d.mts`, reexport]);
    if (translation.locale.writing !== state.defaultLocale.writing) sources.forget(translation);
  }
  files.push(["helpers.mjs", helperModule(helpers, used)]);
  return new Map(files.map(([name, text]) => [name, headerOf(name) + text]));
}
