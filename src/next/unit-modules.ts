// For each segment that is wrapped: a provider with its messages' shapes, and a server module that sends their texts.
import { remember } from "../base/cache";
import type { CatalogueState } from "../catalogue/state";
import type { CompileOptions } from "../generate/compile-catalogue";
import { splitHelpers } from "../generate/helper-module";
import { audienceOf } from "../generate/locale-module";
import { literal, ModuleWriter } from "../generate/module-writer";
import { fillShape, type Shape } from "../generate/shapes";
import { Sources } from "../generate/sources";
import { hashOf } from "./hash";
import type { Mode } from "./manifest";

export interface UnitOptions extends Pick<CompileOptions, "helpers"> {
  readonly formattersImport: string;
  /** The statement that imports the default `tags`, if there are any. */
  readonly tagsImport: string | undefined;
  readonly mode: Mode;
}

/** A shape is named by its code, so that in development an old text never fills a new shape. */
class ShapeNames {
  readonly shapes = new Map<string, Shape>();
  readonly #names = new Map<string, string>();

  constructor(readonly shortest: number) {}

  nameOf(shape: Shape): string {
    return remember(this.#names, shape.code, () => {
      const hash = hashOf(shape.code);
      let length = this.shortest;
      while (this.shapes.has(hash.slice(0, length))) length++;
      this.shapes.set(hash.slice(0, length), shape);
      return hash.slice(0, length);
    });
  }
}

/** A provider's module, but for its imports of helpers. */
function providerCode(
  shapes: ReadonlyMap<string, Shape>,
  writer: ModuleWriter,
  options: UnitOptions,
): string {
  const all = [...shapes.values()];
  for (const { helpers } of all) for (const name of helpers) writer.use(name);
  // The engine's loop finds its tags by itself.
  const hasTags = writer.helpers.has("markTag") || writer.helpers.has("treeMessage");
  const tagsImport = hasTags ? options.tagsImport : undefined;
  const table = `{\n${Array.from(shapes, ([name, { code }]) => `${literal(name)}: ${code},\n`).join("")}}`;
  const wrap = tagsImport && writer.call("withDefaultTags", "tags");
  const unpack = all.length
    ? `${writer.call("unpack", "messages", "parcel", "shapes", wrap)};`
    : "";
  // While a message is being edited, the page may hold the texts of the shapes before or after.
  const [kept, wait] =
    options.mode === "dev"
      ? [
          `Object.assign((globalThis[Symbol.for("format-with.shapes")] ??= {}), ${table})`,
          `${writer.call("awaitShapes", "parcel", "shapes", "() => new Promise((wake) => setTimeout(wake, 100))")};\n  `,
        ]
      : [table, ""];
  return `import { useProvider } from "../client.mjs";
${all.some(({ usesFormatters }) => usesFormatters) ? options.formattersImport : ""}${tagsImport ?? ""}
const shapes = ${kept};

function fill(messages, parcel) {
  ${wait}${unpack}
}

export function Provider(props) {
  return useProvider(props, fill);
}
`;
}

function serverCode(name: string, positions: readonly number[] | undefined): string {
  return `import { wrapperOf } from "../server.mjs";
import stocks from "./stocks.mjs";
import { Provider } from "./${name}.client.mjs";

export default wrapperOf(Provider, stocks${positions ? `, ${literal(positions)}` : ""});
`;
}

/** `units` has the keys of each, by the name of its module. */
export function unitModules(
  state: CatalogueState,
  units: ReadonlyMap<string, readonly string[]>,
  options: UnitOptions,
): Map<string, string> {
  const sources = new Sources(state);
  const names = new ShapeNames(options.mode === "dev" ? 12 : 2);
  const keys = [...new Set([...units.values()].flat())];
  const positionOf = new Map(keys.map((key, position) => [key, position]));
  const shapesOfKey = keys.map(() => new Set<string>());
  const files = new Map<string, string>();
  for (const [tag, translation] of state.translations) {
    const audience = audienceOf(translation);
    const all = keys.map((key, position) => {
      const { shape, given } = fillShape(sources, audience, key);
      const name = names.nameOf(shape);
      shapesOfKey[position]!.add(name);
      return [key, name, ...given];
    });
    const version = options.mode === "dev" ? hashOf(JSON.stringify(all)).slice(0, 8) : "";
    files.set(`in-${tag}.mjs`, `export default ${literal({ version, all })};\n`);
  }
  const stocks = Array.from(
    state.translations.keys(),
    (tag) => `  () => import("./in-${tag}.mjs"),\n`,
  );
  files.set("stocks.mjs", `export default [\n${stocks.join("")}];\n`);

  const providers = Array.from(units, ([name, own]) => {
    const positions = own.map((key) => positionOf.get(key)!);
    const used = positions.flatMap((position) => [...shapesOfKey[position]!]);
    const writer = new ModuleWriter();
    const shapes = new Map(used.map((each) => [each, names.shapes.get(each)!]));
    files.set(`${name}.mjs`, `export { default } from "#unit/${options.mode}/${name}";\n`);
    files.set(
      `${name}.server.mjs`,
      serverCode(name, options.mode === "dev" ? undefined : positions),
    );
    return { name, writer, code: providerCode(shapes, writer, options) };
  });
  const split = splitHelpers(
    options.helpers,
    providers.map(({ writer }) => writer.helpers),
  );
  providers.forEach(({ name, code }, index) => {
    files.set(`${name}.client.mjs`, `"use client";\n\n${split.imports[index]}${code}`);
  });
  return new Map([...files, ...split.files]);
}
