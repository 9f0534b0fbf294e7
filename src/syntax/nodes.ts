/** A range of the template: `source.slice(start, end)`. */
export interface Span {
  start: number;
  end: number;
}

/** Literal text, with its escapes already read. */
export interface TextNode extends Span {
  type: "text";
  text: string;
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
}

export type BlockKind = "plural" | "ordinal" | "select" | "list";

export const BLOCK_KINDS: readonly string[] = ["plural", "ordinal", "select", "list"];

export function isBlockKind(word: string): word is BlockKind {
  return BLOCK_KINDS.includes(word);
}

/** The plural categories of CLDR. */
export const CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

export interface Block {
  kind: BlockKind;
  /** What stands in parentheses after the keyword. */
  argument: string | undefined;
  /** Whether the argument was quoted: `list("or")` is a separator, `list(or)` is not. */
  quoted: boolean;
  branches: Branch[];
}

export interface Branch extends Span {
  label: string;
  /** A quoted label is never a keyword: `"other"` matches the text other. */
  quoted: boolean;
  nodes: Node[];
}

export type Node = TextNode | PlaceholderNode;

/** Every placeholder in source order, those in branches too. */
export function placeholdersIn(
  nodes: readonly Node[],
  found: PlaceholderNode[] = [],
): PlaceholderNode[] {
  for (const node of nodes) {
    if (node.type === "text") continue;
    found.push(node);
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
