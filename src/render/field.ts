// The parsed tree, arranged for rendering. It holds no settings, so one serves every locale.
import type { FormatSite } from "../formats/context";
import type { Lookup } from "../resolve/resolve";
import type { Block, PlaceholderNode } from "../syntax/nodes";
import type { Run } from "./run";

/** Text, then placeholders that each carry the text after them. */
export interface Sequence {
  readonly head: string;
  readonly fields: readonly Field[];
  /** What rendering it as a list item counts towards `limits.steps`. */
  readonly cost: number;
}

/** Gives the text for a field's value, which is null or undefined only where the field allows. */
export interface Writer {
  (field: Field, value: unknown, run: Run): string;
  /** Whether it deals with a missing value itself. */
  readonly takesMissing?: boolean;
}

/** What the feature `logic`, or another syntax, changes in the fields that core makes. */
export interface Adapter {
  /** The block whose value `<.>` is in this branch. `outer` is the one around `block`. */
  readonly subjectOf?: (block: Block, label: string, outer: Block | undefined) => Block | undefined;
  /** Gives the field another writer, where it needs one. */
  readonly adapt: (field: Field, within: Block | undefined) => void;
}

export interface Field extends Lookup, FormatSite {
  readonly node: PlaceholderNode;
  /** Chosen once, by the kind of placeholder. */
  write: Writer;
  tail: string;
  /** The placeholder's format; for a plural and its `<.>`, what stands in its parentheses. */
  format: string;
  /** `<.>` in a plural that has no format of its own prints with grouping. */
  readonly isCount: boolean;

  readonly branches: Branches | undefined;
}

export interface Branches {
  /** By the value's text in a select, and by `exactKey` for `=n`. */
  readonly byValue: ReadonlyMap<string | number, Sequence>;
  /** By category, or by `other`, `null`, `each` and `empty`. */
  readonly byKeyword: ReadonlyMap<string, Sequence>;
}
