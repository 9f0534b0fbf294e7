// What the code of a block may ask of the function that it stands in.
import type { Key, Node, PlaceholderNode } from "../../parse/nodes";
import { literal, type Target } from "../module-writer";
import type { SyntaxCode } from "../syntax-code";

/** The variables that a branch's paths may start at. */
export interface Place {
  /** The value that `<.>` stands for. */
  readonly current?: { readonly variable: string; readonly isCount: boolean } | undefined;
  readonly names: ReadonlyMap<Key, string>;
}

export interface Body extends Target {
  readonly syntax: SyntaxCode;
  /** The tag of its plural rules. */
  readonly language: string;
  /** A new variable of the function. */
  variable(): string;
  sequence(nodes: readonly Node[], place: Place): string;
  /** An expression for a path's value. */
  read(node: PlaceholderNode, variable: string, place: Place): string;
  /** The same value, which under `strict` must not be null. */
  notNull(value: string, path: string): string;
  /** A value with no format. */
  plain(node: Pick<PlaceholderNode, "path" | "alignment">, value: string): string;
}

/** Gives an expression for a block's text. `value` is the variable that holds its subject. */
export type BlockCode = (node: PlaceholderNode, value: string, place: Place, body: Body) => string;

/** The code of the first case whose labels the variable `label` is among, or else `other`. */
export function chooseCode(
  label: string,
  cases: readonly (readonly [labels: readonly (string | null)[], code: string])[],
  other: string,
): string {
  const testOf = (labels: readonly (string | null)[]): string =>
    labels.map((each) => `${label} === ${literal(each)}`).join(" || ");
  return cases.map(([labels, code]) => `${testOf(labels)} ? ${code}\n      : `).join("") + other;
}
