// A message as a shape, which is its code with no text in it, and the texts that fill that shape in one language.
// Languages and messages share shapes, so a page can have the code in its bundle and the texts in its HTML.
import { LocaleModule, type Audience } from "./locale-module";
import { ModuleWriter, type HelperName } from "./module-writer";
import type { Sources } from "./sources";

export interface Shape {
  /** An expression for a `MakeMessage` of the helpers. */
  readonly code: string;
  readonly helpers: ReadonlySet<HelperName>;
  readonly usesFormatters: boolean;
}

export interface Filled {
  readonly shape: Shape;
  /** Plain data. */
  readonly given: readonly unknown[];
}

class ShapeWriter extends ModuleWriter {
  readonly given: unknown[] = [];
  /** Beside a render by React, the time would not show, and the bytes do. */
  override readonly inlines = false;

  constructor(readonly key: string) {
    super();
  }

  override varying(value: unknown): string {
    return value === this.key ? "key" : `given[${this.given.push(value) - 1}]`;
  }
}

export function fillShape(sources: Sources, audience: Audience, key: string): Filled {
  const writer = new ShapeWriter(key);
  const name = new LocaleModule(sources, audience, writer).message(key);
  const { lines, helpers, usesFormatters, given } = writer;
  const code = `(given, key) => {\n${lines.join("\n")}\nreturn ${name};\n}`;
  return { shape: { code, helpers, usesFormatters }, given };
}
