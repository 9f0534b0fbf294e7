// A catalogue as ES modules with declarations.
import { messageKeys } from "../catalogue/key-forms";
import { originalKeys, type CatalogueState } from "../catalogue/state";
import { withIncluded } from "../check/includes";
import { includedKey } from "../parse/nodes";
import { messageType, SHARED_TYPES } from "./data-types";
import { docComment } from "./declarations";
import { helperModule, type HelperSource } from "./helper-module";
import { exportName, LocaleModule } from "./locale-module";
import { literal, type HelperName } from "./module-writer";
import { Sources, type ParsedSource } from "./sources";

export interface CompileOptions {
  readonly helpers: HelperSource;
  /** The statement by which a module imports the user's `formatters`. */
  readonly formattersImport: string;
}

/** The first line of each file. It has the file's name, so that a copy of one is not taken for ours. */
export function headerOf(name: string): string {
  return `// ${name} is written by \`format-with compile\`. Edit the messages instead.\n`;
}

function declareAll(state: CatalogueState, sources: Sources, keys: readonly string[]): string {
  const originals = originalKeys(state);
  const sourceOf = (key: string): ParsedSource[] => {
    const source = originals.has(key) && sources.get(originals.get(key)!, key);
    return source ? [source] : [];
  };
  const members = keys.map((key, index) => {
    const [own] = originals.has(key)
      ? sourceOf(key)
      : [...sourceOf(`${key}_other`), ...sources.keysFor(key).flatMap(sourceOf)];
    const { limits } = state.settings;
    const includedBy = (source: ParsedSource): ParsedSource[] =>
      sources.includedBy(source).flatMap(sourceOf);
    const surelyIncludedBy = (source: ParsedSource): ParsedSource[] =>
      source.nodes.flatMap((node) => {
        const isPlain = node.type === "placeholder" && !node.format && !source.rules.syntax;
        const included = isPlain ? includedKey(node) : undefined;
        return included === undefined ? [] : sourceOf(included);
      });
    const owns = own ? [own] : [];
    const sure = withIncluded(owns, surelyIncludedBy, limits);
    const reached = withIncluded(
      [...owns, ...sources.keysFor(key).flatMap(sourceOf)],
      includedBy,
      limits,
    );
    const type = messageType(
      sure,
      reached.filter((each) => !sure.includes(each)),
      !originals.has(key),
      state.settings,
    );
    return `${docComment(own?.text ?? "")}declare const message${index}: ${type};\nexport { message${index} as ${literal(exportName(key))} };\n`;
  });
  return `${SHARED_TYPES}\n${members.join("")}export {};\n`;
}

function importOf(helpers: Iterable<HelperName>): string {
  return `import { ${[...helpers].sort().join(", ")} } from "./helpers.mjs";\n`;
}

function indexFiles(state: CatalogueState, keys: readonly string[]): [string, string][] {
  const tags = [...state.translations.keys()];
  const importers = tags.map(
    (tag) => `    [${literal(tag)}, () => import(${literal(`./${tag}.mjs`)})],\n`,
  );
  const renamed = keys.flatMap((key) =>
    exportName(key) === key ? [] : [[exportName(key), key] as const],
  );
  const code = `${importOf(["createLoader"])}
export const locales = ${literal(tags)};
export const load = /* @__PURE__ */ createLoader(
  [
${importers.join("")}  ],
  ${literal(state.defaultLocale.tag)},
  ${literal(renamed)},
);
`;
  const restored = renamed
    .map(([name, key]) => ` & { ${literal(key)}: Module[${literal(name)}] }`)
    .join("");
  const types = `type Module = typeof import("./messages.mjs");
type Tag = string | { readonly baseName: string };
export type Messages = Module${restored};
export declare const locales: readonly [${tags.map(literal).join(", ")}];
/** The messages for a tag, a list of tags, or an Accept-Language header. */
export declare function load(request?: Tag | readonly Tag[] | null): Promise<${keys.includes("then") ? 'Omit<Messages, "then"> & Partial<Record<string, Messages["then"]>>' : "Messages"}>;
export {};
`;
  return [
    ["index.mjs", code],
    ["index.d.mts", types],
  ];
}

/** Each file's text by its name. The same catalogue always gives the same bytes. */
export function compileCatalogue(
  state: CatalogueState,
  { helpers, formattersImport }: CompileOptions,
): Map<string, string> {
  const sources = new Sources(state);
  const keys = messageKeys(state);
  const used = new Set<HelperName>(["createLoader"]);
  const reexport = `export * from "./messages.mjs";\n${keys.includes("default") ? 'export { default } from "./messages.mjs";\n' : ""}`;
  const files: [string, string][] = [
    ["messages.d.mts", declareAll(state, sources, keys)],
    ...indexFiles(state, keys),
  ];
  for (const [tag, translation] of state.translations) {
    const module = new LocaleModule(state, sources, translation);
    for (const key of keys) module.export(key);
    const { helpers: needed, lines, usesFormatters } = module.writer;
    for (const name of needed) used.add(name);
    files.push(
      [
        `${tag}.mjs`,
        `${importOf(needed)}${usesFormatters ? formattersImport : ""}\n${lines.join("\n")}\n`,
      ],
      [`${tag}.d.mts`, reexport],
    );
    if (translation.locale.writing !== state.defaultLocale.writing) sources.forget(translation);
  }
  files.push(["helpers.mjs", helperModule(helpers, used)]);
  return new Map(files.map(([name, text]) => [name, headerOf(name) + text]));
}
