// How `<Message>` tells rich text that React will render it.
import type { Tags } from "./types";

/** Under this key, `<Message>` puts its `Host` among the tags. Compiled messages have their own copy of it. */
export const hostSymbol: unique symbol = /* @__PURE__ */ Symbol.for("format-with.host");

/** A library that renders the pieces, and escapes their text itself. */
export interface Host {
  readonly keyed: (element: unknown, key: string) => unknown;
  /** Whether it is content for the library, and not a list to print with commas, or a `false` to spell. */
  readonly isChildren: (value: unknown, path: string) => boolean;
}

export function hostOf(
  tags: (Tags & { readonly [hostSymbol]?: Host }) | undefined,
): Host | undefined {
  return tags?.[hostSymbol];
}
