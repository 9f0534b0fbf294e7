// What ICU and i18next add to the tree.
import { checkLimit } from "../limits";
import { LONG_TEMPLATE, type Syntax } from "../syntax/cursor";
import { newPlaceholder, type Node, type PlaceholderNode } from "../syntax/nodes";
import { toKey } from "../syntax/placeholder-states";

export type IntlOptions = Readonly<Record<string, string | number | boolean>>;

/** One step of a foreign format. `named` is one of i18next's, or a user's formatter. */
export type ForeignStep =
  | { readonly kind: "number" | "date"; readonly options: IntlOptions }
  | {
      readonly kind: "named";
      readonly name: string;
      readonly options: IntlOptions;
      readonly args: readonly string[];
    };

/** i18next's `$t(key, options)`. */
export interface Nesting {
  /** Text and placeholders that spell the key. */
  readonly key: readonly Node[];
  /** What may stand before the key, likeliest first. */
  readonly prefixes: readonly string[];
  /** What it adds to the data: a constant, a placeholder's value, or text with placeholders. */
  readonly data: Readonly<
    Record<string, { readonly constant: unknown } | PlaceholderNode | readonly Node[]>
  >;
}

export interface ForeignNode extends PlaceholderNode {
  /** Stands in for `format`, which is as the other syntax wrote it. */
  steps?: readonly ForeignStep[];
  nesting?: Nesting;
}

export function foreignPlaceholder(
  path: string,
  keys: readonly string[],
  start: number,
  end: number,
): ForeignNode {
  return { ...newPlaceholder(start), path, keys: keys.map(toKey), end };
}

/** Refuses, before it is parsed, a message whose nodes would not fit within `limits.steps`. */
export function checkSize(source: string, { limits, open }: Syntax): void {
  if (source.length < 1e4) return;
  const openers = source.split(open, Math.min(limits.steps, 2 ** 31)).length;
  checkLimit(
    limits,
    "steps",
    source.length < LONG_TEMPLATE ? openers * 12 : openers * 30 + source.length * 4,
  );
}
