// The text of one generated module, and the helpers that it imports.
import type * as helpers from "./helpers/index";

export type HelperName = keyof typeof helpers;

/** Any value of JSON as JavaScript. A translator's text stays text, also inside a page's script element. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]|\*(?=\/)/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export class ModuleWriter {
  readonly helpers = new Set<HelperName>();
  readonly lines: string[] = [];
  usesFormatters = false;
  readonly #shared = new Map<string, string>();
  #names = 0;

  /** A helper's name, which the module then imports. */
  use(name: HelperName): string {
    this.helpers.add(name);
    return name;
  }

  /** A call of a helper. Arguments that are undefined at the end are left out. */
  call(name: HelperName, ...args: (string | undefined)[]): string {
    const given = args.slice(0, args.findLastIndex((each) => each !== undefined) + 1);
    return `${this.use(name)}(${given.map((each) => each ?? "undefined").join(", ")})`;
  }

  newName(prefix: string): string {
    return prefix + this.#names++;
  }

  /** A constant of the module, declared once for each `owner` however often it is asked for. */
  share(prefix: string, expression: string, owner: string = ""): string {
    let name = this.#shared.get(owner + expression);
    if (!name) {
      this.#shared.set(owner + expression, (name = this.newName(prefix)));
      this.lines.push(
        `const ${name} = ${/^\w+\(/.test(expression) ? "/* @__PURE__ */ " : ""}${expression};`,
      );
    }
    return name;
  }
}
