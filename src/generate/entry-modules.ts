// The two modules that choose a locale: `index.mjs` loads one, and `all.mjs` holds them all.
import type { CatalogueState } from "../catalogue/state";
import { relativesOf } from "../locale/matching";
import { exportName, literal, ModuleWriter } from "./module-writer";

/** As `Locales` of the helpers. Only a catalogue with related locales needs CLDR's rules for which is closest. */
export function localesCode(
  { translations, defaultLocale }: CatalogueState,
  writer: ModuleWriter,
): string {
  const all = [...translations.values()];
  const hasRelatives = all.some(({ locale }) => relativesOf(locale, all).length > 1);
  const find = writer.use(hasRelatives ? "relativesOf" : "unsortedRelativesOf");
  return `[${literal([...translations.keys()])}, ${literal(defaultLocale.tag)}, ${find}]`;
}

export function indexFiles(
  state: CatalogueState,
  keys: readonly string[],
): { module: ModuleWriter; types: string } {
  const tags = [...state.translations.keys()];
  const importers = tags.map((tag) => `    () => import(${literal(`./${tag}.mjs`)}),\n`);
  const renamed = keys.flatMap((key) =>
    exportName(key) === key ? [] : [[exportName(key), key] as const],
  );
  const module = new ModuleWriter();
  const loader = module.lazy(
    "loader",
    module.call(
      "createLoader",
      localesCode(state, module),
      `[\n${importers.join("")}  ]`,
      literal(renamed),
    ),
  );
  module.lines.push(
    `export const locales = ${literal(tags)};`,
    `export function load(request, options) {\n  return ${loader}(request, options);\n}`,
  );
  const restored = renamed
    .map(([name, key]) => ` & { ${literal(key)}: Module[${literal(name)}] }`)
    .join("");
  const types = `type Module = typeof import("./messages.mjs");
type Tag = string | { readonly baseName: string };
interface Bound {
  readonly locale?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly currency?: string | undefined;
  readonly now?: Date | (() => Date) | undefined;
}
export type Messages = Module${restored};
export declare const locales: readonly [${tags.map(literal).join(", ")}];
/** The messages for a tag, a list of tags, or an Accept-Language header. \`options\` hold for each of them. */
export declare function load(request?: Tag | readonly Tag[] | null, options?: Bound | number): Promise<${keys.includes("then") ? 'Omit<Messages, "then"> & Partial<Record<string, Messages["then"]>>' : "Messages"}>;
export {};
`;
  return { module, types };
}

/** It names each locale's function inside one of its own, so a bundler keeps those of the messages that are used. */
export function allModule(state: CatalogueState, keys: readonly string[]): ModuleWriter {
  const writer = new ModuleWriter();
  const modules = Array.from(state.translations.keys(), (tag) => {
    const name = `in_${tag.replaceAll("-", "_")}`;
    writer.lines.push(`import * as ${name} from ${literal(`./${tag}.mjs`)};`);
    return name;
  });
  const locales = writer.share("locales", localesCode(state, writer));
  for (const key of keys) {
    const name = writer.newName("message");
    const each = modules.map((module) => `${module}[${literal(exportName(key))}]`);
    const call = writer.call("forReader", locales, `[${each.join(", ")}]`, "data", "reader");
    writer.lines.push(`function ${name}(data, reader) {\n  return ${call};\n}`);
    writer.export(key, name);
  }
  return writer;
}
