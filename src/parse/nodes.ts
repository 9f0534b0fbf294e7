/** A range of the template: `source.slice(start, end)`. */
export interface Span {
  start: number;
  end: number;
}

/** Literal text, with its escapes already read. */
export interface TextNode extends Span {
  type: "text";
  text: string;
  /** It was quoted, so it holds no tag and `trimBlocks` leaves it alone. */
  isQuoted?: true;
  /** A comment, whose text is empty. */
  isComment?: true;
  /** For a comment that is also a path, as `<//a>` is. Data that has such a key wins. */
  asPath?: PlaceholderNode;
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
  /** Under `trimBlocks`, the rest of a line that holds only this block. It goes where the block writes nothing. */
  line?: { before: string; after: string };
  /** Between angle brackets, the text and placeholders of a tag whose attributes are no path. */
  markup?: Node[];
  /** For a path in a condition, what is asked of its value: its truth, how it compares, or what it has. An include's argument is `passed`. */
  role?: "truth" | "operand" | "list" | "passed";
  /** The name that `let` gives its value, or under which an include is passed it. */
  name?: string;
  /** For a literal with a name, that it has no quotes, and so may be a number. */
  isBare?: true;
  /** In a query, that it stands for its value, as a name does, and not for its text. `parse` never sets it. */
  isParameter?: true;
  /** In ICU's and i18next's syntax, these stand in for `format`, which is as written there. */
  steps?: readonly IntlStep[];
  nesting?: Nesting;
  /** Its own format, or that of a plural, as steps. The public `parse` leaves these out. */
  formatSteps?: readonly WrittenStep[];
}

/** A name with its arguments, as in `left(10,"-")`. An argument is text, or a placeholder. */
export interface Call {
  readonly name: string;
  readonly args: readonly (string | PlaceholderNode)[];
  /** As written. */
  readonly text: string;
}

/** What stands between two bars of a format. Its span counts from the format's start. */
export interface WrittenStep extends Span {
  readonly text: string;
  /** Where it has the shape of a call. Only the options can tell whether a formatter has that name. */
  readonly call: Call | undefined;
  /** Where it holds placeholders, the text before, between and after them. */
  readonly around?: readonly string[];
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
  readonly data: Readonly<Record<string, NestingConstant | PlaceholderNode | readonly Node[]>>;
}

interface NestingConstant {
  readonly constant: unknown;
  /** For an object or a list with placeholders inside, what to fill it with. `constant` is then an empty one. */
  readonly members?: Nesting["data"];
}

/** An argument of a block or a label: a word, then perhaps quoted text or a placeholder, as in `is "a"`. */
export interface Argument {
  word: string;
  operand: string | PlaceholderNode | undefined;
}

/** A path with no test stands for its truth. */
export interface Comparison {
  kind: "test";
  subject: PlaceholderNode;
  test?: Argument;
}

/** What stands between `if` and `then[`. */
export type Condition =
  | Comparison
  | { kind: "and" | "or"; conditions: Condition[] }
  | { kind: "not"; conditions: [Condition] };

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
  /** Under `trimBlocks`, the line break before a list's first item, where `empty` is to stay on the line before. */
  lead?: string;
  /** What a plural subtracts before it chooses a category. */
  offset?: number;
  /** The placeholders in a plural's format. */
  inputs?: PlaceholderNode[];
}

export interface Label {
  label: string;
  /** A quoted label is never a keyword: `"other"` matches the text other. */
  quoted: boolean;
}

export interface Branch extends Span, Label {
  nodes: Node[];
  /** Of a `select` branch that several labels share. Its own `label` is all of them, as written. */
  labels?: Label[];
  /** Of a `then` that does not go by its placeholder's own value and tests. */
  condition?: Condition;
  /** Of `each(item, position)` and `more(3)`. */
  args?: Argument[];
}

export type Node = TextNode | PlaceholderNode;

/** Every placeholder in source order, those in arguments, attributes and branches too. */
export function placeholdersIn(
  nodes: readonly Node[],
  found: PlaceholderNode[] = [],
): PlaceholderNode[] {
  for (const node of nodes) {
    if (node.type === "text") continue;
    found.push(node);
    placeholdersIn(node.inputs ?? node.markup ?? [], found);
    for (const branch of node.block?.branches ?? []) placeholdersIn(branch.nodes, found);
  }
  return found;
}

/** The branch with this unquoted label. One that has it alone wins over one that shares it. */
export function branchOf(block: Block | undefined, keyword: string): Branch | undefined {
  const isIt = ({ label, quoted }: Label): boolean => label === keyword && !quoted;
  return block?.branches.find(isIt) ?? block?.branches.find(({ labels }) => labels?.some(isIt));
}

/** Which branch of a `select` each text takes, by its index. */
export function branchesByText({ branches }: Block): Map<string, number> {
  const found = new Map<string, number>();
  const add = (each: Label, index: number): unknown =>
    isKeyword(each) || found.has(each.label) || found.set(each.label, index);
  branches.forEach(add);
  branches.forEach(({ labels }, index) => labels?.forEach((each) => add(each, index)));
  return found;
}

/** In source order. */
export function comparisonsIn(condition: Condition): Comparison[] {
  return condition.kind === "test" ? [condition] : condition.conditions.flatMap(comparisonsIn);
}

export function hasConditions({ branches }: Block): boolean {
  return branches.some(({ condition }) => condition);
}

/** Whether a select's branch is for null or for all other values, and not for its label's text. */
export function isKeyword({ label, quoted }: Label): boolean {
  return !quoted && (label === "other" || label === "null");
}

/** The key that `<@key>` includes. */
export function includedKey({
  scope,
  path,
  block,
  role,
  name,
}: PlaceholderNode): string | undefined {
  return scope === "root" && path[0] === "@" && !block && !role && !name
    ? path.slice(1)
    : undefined;
}

/** The arguments of an include, each with its name. */
export function passedBy({ inputs = [] }: PlaceholderNode): PlaceholderNode[] {
  return inputs.filter(({ role }) => role === "passed");
}

/** Whether a path starts at `$today` or `$now`. */
export function isClockKey(key: unknown): boolean {
  return key === "$today" || key === "$now";
}

/** Only our own syntax has a clock. */
export function readsClock(
  { scope, keys }: PlaceholderNode,
  { syntax }: { readonly syntax?: unknown },
): boolean {
  return scope === "root" && isClockKey(keys[0]) && !syntax;
}

/** Whether this is a comment's `asPath`. */
export function isCommentPath({ scope, path, block }: PlaceholderNode): boolean {
  return path[0] === "/" && path[1] === "/" && scope === "root" && !block;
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
