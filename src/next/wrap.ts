// A segment's file, with a default export that puts the route's messages around its component.
import { dirname, join, relative } from "node:path";
import { MagicString, type SourceMap } from "magic-string";
import { importPath } from "../cli/find-formatters";
import { literal } from "../generate/module-writer";
import { hashOf } from "./hash";
import type { Manifest, Wrapping } from "./manifest";
import type { Module } from "./module";

/** Under this query, a client segment is the file as it was written. */
export const AS_WRITTEN = "format-with-client";

const [INNER, WRAP] = ["FormatWithInner", "formatWithMessages"];

export interface Wrap extends Wrapping {
  /** It holds the units' modules. */
  readonly folder: string;
  /** Whether its `params` have the locale. */
  readonly hasLocale: boolean;
  readonly version: Manifest["version"];
}

/** In the browser's copy of the file, the unit gives the component back as it is. */
function wrapperOf(module: Module, component: string, { folder, name, ...traits }: Wrap): string {
  const unit = importPath(dirname(module.path), join(folder, `${name}.mjs`));
  const wrapped = `${WRAP}(${component}, ${literal(traits)})`;
  // Under "use cache", every export must be a declared async function.
  const exported =
    module.directive === "cache"
      ? `async function Cached(props) { return ${wrapped}(props); }`
      : `${wrapped};`;
  return `\nimport ${WRAP} from ${unit};\nexport default ${exported}\n`;
}

function exportsOf({ ownExports, reexports }: Module): string[] {
  return [...ownExports.keys(), ...reexports.flatMap(({ as }) => as ?? [])];
}

/**
 * The name and the text of the module in `folder` through which a client segment is imported as it
 * was written. Next.js drops a query from the file that has "use client", so that must be another.
 */
export function boundaryOf(module: Module, folder: string): [name: string, text: string] {
  const name = `boundary-${hashOf(relative(folder, module.path)).slice(0, 10)}.mjs`;
  const from = importPath(folder, `${module.path}?${AS_WRITTEN}`);
  return [name, `"use client";\n\nexport { ${exportsOf(module).join(", ")} } from ${from};\n`];
}

/** Only a server component can fetch the texts, so one takes the file's place. */
function wrapClient(module: Module, wrap: Wrap): string {
  const from = importPath(
    dirname(module.path),
    join(wrap.folder, boundaryOf(module, wrap.folder)[0]),
  );
  const others = exportsOf(module).filter((name) => name !== "default");
  const passedOn = others.length ? `export { ${others.join(", ")} } from ${from};\n` : "";
  return `import ${INNER} from ${from};\n${passedOn}${wrapperOf(module, INNER, wrap)}`;
}

/** Takes the default export away, and gives the name that it has from then on. Undefined where there is none. */
function unexport(module: Module, edits: MagicString): string | undefined {
  for (const statement of module.source?.program.body ?? []) {
    const [start, end] = statement.range!;
    if (statement.type === "ExportDefaultDeclaration") {
      const { declaration } = statement;
      const name =
        declaration.type.endsWith("Declaration") && "id" in declaration && declaration.id?.name;
      edits
        .update(start, declaration.range![0], name ? "" : `const ${INNER} = `)
        .appendLeft(end, ";");
      return name || INNER;
    }
    if (statement.type !== "ExportNamedDeclaration") continue;
    const { specifiers, source } = statement;
    const found = specifiers.find(
      ({ exported }) =>
        (exported.type === "Identifier" ? exported.name : exported.value) === "default",
    );
    if (!found) continue;
    const textOf = ({ range }: { range?: [number, number] | undefined }): string =>
      module.text.slice(...range!);
    const from = source ? ` from ${textOf(source)}` : "";
    const kept = `export { ${specifiers
      .filter((each) => each !== found)
      .map(textOf)
      .join(", ")} }${from};`;
    edits.update(
      start,
      end,
      source ? `${kept} import { ${textOf(found.local)} as ${INNER} }${from};` : kept,
    );
    return source ? INNER : textOf(found.local);
  }
  return undefined;
}

/** Undefined for a file with no default export, or one that does not parse. Next.js reports both. */
export function wrapSegment(
  module: Module,
  wrap: Wrap,
): { code: string; map?: SourceMap } | undefined {
  if (!exportsOf(module).includes("default")) return undefined;
  if (module.directive === "client") return { code: wrapClient(module, wrap) };
  const edits = new MagicString(module.text);
  const component = unexport(module, edits);
  if (component === undefined) return undefined;
  edits.append(wrapperOf(module, component, wrap));
  return {
    code: edits.toString(),
    map: edits.generateMap({ source: module.path, includeContent: true, hires: "boundary" }),
  };
}
