/** A range of the template: `source.slice(start, end)`. */
export interface Span {
  start: number;
  end: number;
}

/** Literal text, with its escapes already read. */
export interface TextNode extends Span {
  type: "text";
  text: string;
  /** ICU quoted it, so it holds no tag. */
  isQuoted?: true;
}

/** One step of a path. Unquoted integers are numbers. */
export type Key = string | number;

export interface PlaceholderNode extends Span {
  type: "placeholder";
  /** Where the path starts: the data, the innermost block's value, or nowhere for quoted text. */
  scope: "root" | "current" | "literal";
  /** The path without its spare spaces, or the quoted text. */
  path: string;
  keys: Key[];
  /** A minimum width; negative pads on the right; 0 for none. */
  alignment: number;
  /** All between the first colon and the closer. */
  format: string | undefined;
  block: Block | undefined;
  /** The placeholders that stand as its arguments, where there are any. */
  inputs?: PlaceholderNode[];
  /** In ICU's and i18next's syntax, these stand in for `format`, which is as written there. */
  steps?: readonly IntlStep[];
  nesting?: Nesting;
}

export type IntlOptions = Readonly<Record<string, string | number | boolean>>;

/** One step of an ICU or i18next format. `named` is one of i18next's, or a user's formatter. */
export type IntlStep =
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

/** An argument of a block or a label: a word, then perhaps quoted text or a placeholder, as in `is "a"`. */
export interface Argument {
  word: string;
  operand: string | PlaceholderNode | undefined;
}

export type BlockKind = "plural" | "ordinal" | "select" | "list" | "if";

/** The plural categories of CLDR. */
export const CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

export interface Block {
  kind: BlockKind;
  /** What stands in parentheses after the keyword. */
  argument: string | undefined;
  /** Whether the argument was quoted: `list("or")` is a separator, `list(or)` is not. */
  quoted: boolean;
  branches: Branch[];
  /** The tests of an `if`, or a list's separators where `argument` cannot hold them. */
  args?: Argument[];
  /** What a plural subtracts before it chooses a category. */
  offset?: number;
  /** The placeholders in a plural's format. */
  inputs?: PlaceholderNode[];
}

export interface Branch extends Span {
  label: string;
  /** A quoted label is never a keyword: `"other"` matches the text other. */
  quoted: boolean;
  nodes: Node[];
  /** Of `each(item, position)` and `more(3)`. */
  args?: Argument[];
}

export type Node = TextNode | PlaceholderNode;

/** Every placeholder in source order, those in arguments and branches too. */
export function placeholdersIn(
  nodes: readonly Node[],
  found: PlaceholderNode[] = [],
): PlaceholderNode[] {
  for (const node of nodes) {
    if (node.type === "text") continue;
    found.push(node);
    placeholdersIn(node.inputs ?? [], found);
    for (const branch of node.block?.branches ?? []) placeholdersIn(branch.nodes, found);
  }
  return found;
}

/** The branch with this unquoted label. */
export function branchOf(block: Block | undefined, keyword: string): Branch | undefined {
  return block?.branches.find((branch) => branch.label === keyword && !branch.quoted);
}

export function isCounted(block: Block | undefined): boolean {
  return block?.kind === "plural" || block?.kind === "ordinal";
}

export type PluralType = "cardinal" | "ordinal";

export function pluralTypeOf({ kind }: Block): PluralType {
  return kind === "ordinal" ? kind : "cardinal";
}

/** Whether a select's branch is for null or for all other values, and not for its label's text. */
export function isKeyword({ label, quoted }: Branch): boolean {
  return !quoted && (label === "other" || label === "null");
}

/** The key that `<@key>` includes. */
export function includedKey({ scope, path, block }: PlaceholderNode): string | undefined {
  return scope === "root" && path[0] === "@" && !block ? path.slice(1) : undefined;
}

export function newPlaceholder(start: number): PlaceholderNode {
  return {
    type: "placeholder",
    scope: "root",
    path: "",
    keys: [],
    alignment: 0,
    format: undefined,
    block: undefined,
    start,
    end: start,
  };
}
