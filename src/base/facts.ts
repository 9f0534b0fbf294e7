// What code may know of an error beside its code, so that none has to read its message.

/** What an error is about: an id, and its parameters. */
export type About =
  | { readonly id: "curly-quotes" | "icu-syntax" }
  | { readonly id: "option"; readonly name: string; readonly expected: string }
  | { readonly id: "no-value"; readonly path: string }
  | { readonly id: "misspelt"; readonly wrong: string; readonly right: string };

/** The words of an error that is yet to be thrown, and what it is about. */
export interface Reason {
  readonly text: string;
  readonly about?: About | undefined;
}

export interface Facts {
  /** The message without its position and excerpt. */
  readonly reason?: string;
  readonly about?: About | undefined;
  /** Whether the message starts by naming the template or the message that it is in. */
  readonly isNamed?: true;
}

/** Marks our classes of error, in each copy of the package and in compiled calls. */
export const OURS: unique symbol = /* @__PURE__ */ Symbol.for("format-with.error");

/** Registered, since the error may be of another copy of the package. */
const FACTS: unique symbol = /* @__PURE__ */ Symbol.for("format-with.facts");

export function factsOf(holder: object & { readonly [FACTS]?: Facts }): Facts {
  return holder[FACTS] ?? {};
}

/** Adds facts where neither a log nor JSON shows them. */
export function withFacts<Holder extends object>(holder: Holder, facts: Facts): Holder {
  const value = { ...factsOf(holder), ...facts };
  return Object.defineProperty(holder, FACTS, { value, configurable: true });
}
