// One file of the application: what it imports and exports, and on demand its syntax tree.
import { extname } from "node:path";
import { parseSync, type EcmaScriptModule } from "oxc-parser";
import { languageOf } from "../bundling/scripts";
import { readSourceFile, type SourceFile } from "../bundling/source-file";

/** In place of a name: every export. */
export const ALL = "*";

export interface Import {
  readonly request: string;
  /** Undefined where it is imported only to run. */
  readonly name: string | undefined;
  /** Undefined for `import()` and `require()`. */
  readonly local?: string;
}

export interface Reexport {
  readonly request: string;
  readonly name: string;
  /** Undefined for `export *`. */
  readonly as: string | undefined;
}

export const CODE_FILE = /\.([cm]?[jt]s|[jt]sx|mdx)$/;

const PROLOGUE = /^(?:\s|;|\/\/.*|#!.*|\/\*[^]*?\*\/|(["'])use [\w :]+\1)*/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const REQUIRE = /(?<![\w$.])require\(\s*((["'`])[^)\n]*?)\s*\)/g;
/** `import.meta.glob` and `require.context`, perhaps through a cast, up to their first argument. */
const MANY_FILES =
  /\b(?:require|import\.meta)(?:\s+as\s+\w+\))?[\s?!]*\.\s*(?:context|glob|webpackContext)\b[^(]*\(\s*(\[[^\]]*|[^,)]*)/g;
const QUOTED = /(["'`])([^"'`]*)\1/g;

/** Of MDX, the paragraphs that import or export, with the rest blanked so that every offset holds. */
function scriptOfMdx(text: string): string {
  const blanked = (part: string): string => part.replace(/[^\n]/g, " ");
  return text
    .replace(/^(```|~~~)[^]*?^\1/gm, blanked)
    .replace(/(?:.*\S.*\r?\n?)+/g, (part) =>
      /^(import|export)\s/.test(part) ? part : blanked(part),
    );
}

function importsIn({ staticImports }: EcmaScriptModule): Import[] {
  return staticImports.flatMap(({ moduleRequest: { value: request }, entries }): Import[] =>
    entries.length
      ? entries
          .filter(({ isType }) => !isType)
          .map(({ importName: { kind, name }, localName }) => ({
            request,
            name: name ?? (`${kind}` === "Default" ? "default" : ALL),
            local: localName.value,
          }))
      : [{ request, name: undefined }],
  );
}

export class Module {
  readonly text: string;
  readonly isMdx: boolean;
  readonly directive: "client" | "server" | "cache" | undefined;
  readonly imports: Import[];
  readonly reexports: Reexport[] = [];
  /** The name of the variable behind each export that is declared here. An unnamed default has none. */
  readonly ownExports = new Map<string, string | undefined>();
  /** Each import of whatever files fit a path, with the fixed start of that path. It is empty where there is none. */
  readonly builtPaths: { readonly start: string; readonly offset: number }[] = [];
  #source: SourceFile | null | undefined;

  constructor(
    readonly path: string,
    written: string,
  ) {
    this.isMdx = extname(path) === ".mdx";
    const text = (this.text = this.isMdx ? scriptOfMdx(written) : written);
    const prologue = PROLOGUE.exec(text)![0].replace(COMMENT, "");
    this.directive = (["client", "server", "cache"] as const).find((side) =>
      prologue.includes(`use ${side}`),
    );
    const { module } = parseSync(path, text, { lang: this.#language, sourceType: "unambiguous" });
    this.imports = importsIn(module);
    this.#addExports(module);
    for (const { start, end, moduleRequest } of module.dynamicImports) {
      const isLeftToNode = /(webpack|turbopack)Ignore:\s*true/.test(text.slice(start, end));
      if (!isLeftToNode) this.#addWhole(text.slice(moduleRequest.start, moduleRequest.end), start);
    }
    for (const { 1: given, index } of text.matchAll(REQUIRE)) this.#addWhole(given!, index);
    for (const { 1: given, index: offset } of text.matchAll(MANY_FILES)) {
      const paths = Array.from(given!.matchAll(QUOTED), ([, , path]) => path!).filter(
        (path) => path[0] !== "!",
      );
      for (const path of paths.length ? paths : [""]) {
        const start = /[*{[(]/.test(path)
          ? path.replace(/[*{[(].*/, "")
          : path && `${path.replace(/\/$/, "")}/`;
        this.builtPaths.push({ start, offset });
      }
    }
  }

  /** `given` is the code of the path: a text, a choice of texts, or one that starts with a text. */
  #addWhole(given: string, offset: number): void {
    const choices = /^["'`]/.test(given) ? [given] : given.replace(/^[^?]*\?/, "").split(/\s:\s/);
    for (const choice of choices.map((each) => each.trim())) {
      const [whole, , start = ""] = /^(["'`])([^"'`]*?)(?:\1|\$\{)/.exec(choice) ?? [];
      if (whole === choice) this.imports.push({ request: start, name: ALL });
      else this.builtPaths.push({ start, offset });
    }
  }

  get #language(): ReturnType<typeof languageOf> {
    return languageOf(extname(this.path).slice(1));
  }

  #addExports({ staticExports }: EcmaScriptModule): void {
    for (const entry of staticExports.flatMap(({ entries }) => entries)) {
      const { moduleRequest, importName, exportName, localName, isType } = entry;
      const as = exportName.name ?? (`${exportName.kind}` === "Default" ? "default" : undefined);
      if (isType) continue;
      if (moduleRequest) {
        this.reexports.push({ request: moduleRequest.value, name: importName.name ?? ALL, as });
      } else this.ownExports.set(as!, localName.name ?? undefined);
    }
  }

  /** Undefined for a file that does not parse, which the bundler will report. */
  get source(): SourceFile | undefined {
    if (this.#source === undefined) {
      const scripts = { text: this.text, markup: "", language: this.#language, end: 0 };
      const read = readSourceFile(this.path, scripts);
      this.#source = "message" in read ? null : read;
    }
    return this.#source ?? undefined;
  }
}
