// The text of one generated module, and the helpers that it imports.
import { remember } from "../base/cache";
import type { Settings } from "../render/types";
import type * as helpers from "./helpers/index";

export type HelperName = keyof typeof helpers;

/** What code is being written into, and under which settings. */
export interface Target {
  readonly writer: ModuleWriter;
  readonly settings: Settings;
  /** Whether it is a call in application code, which gives only text. */
  readonly isCall?: true;
}

/** Any value of JSON as JavaScript. A translator's text stays text, also inside a page's script element. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]|\*(?=\/)/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The name under which a key is exported. An export's name cannot hold a lone surrogate. */
export function exportName(key: string): string {
  return key.replace(/\p{Cs}/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

export class ModuleWriter {
  readonly helpers = new Set<HelperName>();
  readonly lines: string[] = [];
  usesFormatters = false;
  /** Whether the commonest values get code of their own, which is quicker and longer than a call of a helper. */
  readonly inlines: boolean = true;
  readonly #shared = new Map<string, string>();
  #names = 0;

  /** `prefix` keeps its names apart from those of a module that it is added to. */
  constructor(readonly prefix: string = "") {}

  /** A helper's name, which the module then imports. */
  use(name: HelperName): string {
    this.helpers.add(name);
    return this.prefix + name;
  }

  /** A call of a helper. Arguments that are undefined at the end are left out. */
  call(name: HelperName, ...args: (string | undefined)[]): string {
    const given = args.slice(0, args.findLastIndex((each) => each !== undefined) + 1);
    return `${this.use(name)}(${given.map((each) => each ?? "undefined").join(", ")})`;
  }

  /** An expression for a value that differs from one language, or one message, to the next. */
  varying(value: unknown): string {
    return literal(value);
  }

  newName(prefix: string): string {
    return this.prefix + prefix + this.#names++;
  }

  /** Exports the function `name` as the message `key`. */
  export(key: string, name: string): void {
    if (key === "then") {
      const made = this.call("thenable", name, "(value) => (then = value)");
      this.lines.push(`let then = /* @__PURE__ */ ${made};`);
    }
    this.lines.push(`export { ${key === "then" ? key : name} as ${literal(exportName(key))} };`);
  }

  /** A constant of the module, declared once however often it is asked for. */
  share(prefix: string, expression: string): string {
    return remember(this.#shared, expression, () => {
      const name = this.newName(prefix);
      const mark = /^\w+\(/.test(expression) ? "/* @__PURE__ */ " : "";
      this.lines.push(`const ${name} = ${mark}${expression};`);
      return name;
    });
  }

  /**
   * An expression for a value that is made on first use, once for each `owner`. Turbopack keeps
   * all that a call at a module's top level can reach, even a pure one that nothing uses.
   */
  lazy(prefix: string, expression: string, owner: string = ""): string {
    return remember(this.#shared, owner + expression, () => {
      const name = this.newName(prefix);
      this.lines.push(
        `var ${name}Made;\nfunction ${name}() {\n  return (${name}Made ??= ${expression});\n}`,
      );
      return `${name}()`;
    });
  }

  /** The name of a function that stands for the message which `expression` makes. */
  message(expression: string): string {
    return remember(this.#shared, `=${expression}`, () => {
      const [made, name] = [this.lazy("made", expression), this.newName("message")];
      this.lines.push(`function ${name}(data, options) {\n  return ${made}(data, options);\n}`);
      return name;
    });
  }
}
