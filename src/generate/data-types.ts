// The declarations of a compiled catalogue: the type of each message's data, spelt out.
import { branchOf, includedKey, isCounted, type Node, type PlaceholderNode } from "../parse/nodes";
import { ANY_ITEM, usesIn, type PathKey } from "../parse/uses";
import type { Settings } from "../render/types";
import { SIZES } from "../resolve/fields";
import { isGlobal } from "../resolve/resolve";
import { ENTRY_MEMBERS } from "../resolve/step";
import { DATE_MEMBERS } from "../values/date-parts";
import { literal } from "./module-writer";
import type { ParsedSource } from "./sources";

/** What the messages ask of one place in the data. */
interface Need {
  readonly children: Map<PathKey, Need>;
  readonly types: Set<string>;
  isRequired: boolean;
}

function newNeed(): Need {
  return { children: new Map(), types: new Set(), isRequired: false };
}

function typeOf({ block, format, path }: PlaceholderNode, isI18next: boolean): string | undefined {
  if (block) return isCounted(block) ? "Countable" : undefined;
  return format || path === "." || isI18next ? undefined : "Printable";
}

/** The placeholders that any data must serve. What an `if` or a `null` branch guards may be absent. */
function requiredIn(nodes: readonly Node[]): PlaceholderNode[] {
  return nodes.flatMap((node) => {
    if (node.type === "text" || node.block?.kind === "if" || branchOf(node.block, "null")) {
      return [];
    }
    if (!node.block && !node.steps && /\b(default|or)\(/.test(node.format ?? "")) {
      return [];
    }
    const branches = (node.block?.branches ?? []).filter(({ label }) => label !== "empty");
    return [
      node,
      ...(node.inputs ?? []),
      ...branches.flatMap((branch) => requiredIn(branch.nodes)),
    ];
  });
}

function addNeeds(
  root: Need,
  { tagged, rules }: ParsedSource,
  isSure: boolean,
  settings: Settings,
): void {
  const sure = new Set(isSure ? requiredIn(tagged) : []);
  for (const { node, path } of usesIn(tagged, settings.limits)) {
    if (!path || includedKey(node) !== undefined) continue;
    const isRequired = sure.has(node) && !isGlobal(path[0] ?? "", settings);
    const isMember = path.length > 1 && [...SIZES, ...DATE_MEMBERS].includes(path.at(-1)!);
    let need = root;
    for (const key of isMember
      ? path.slice(0, -1)
      : node.block?.kind === "list"
        ? [...path, ANY_ITEM]
        : path) {
      need = need.children.get(key) ?? need.children.set(key, newNeed()).get(key)!;
      need.isRequired ||= isRequired;
    }
    const type = isMember ? undefined : typeOf(node, rules.syntax?.name === "i18next");
    if (type) need.types.add(type);
  }
}

function printNeed({ children, types }: Need): string {
  const item = children.get(ANY_ITEM);
  if (item) return `Iterable<${printNeed(item)}> | null`;
  if (!children.size) {
    return types.has("Countable") ? "Countable" : types.size ? "Printable" : "unknown";
  }
  const members = Array.from(
    children,
    ([key, need]) =>
      `readonly ${literal(`${key}`)}${need.isRequired ? "" : "?"}: ${printNeed(need)}${need.isRequired ? "" : " | undefined"}`,
  );
  const isPositional = [...children.keys()].every((key) => typeof key === "number");
  const items = [...new Set(Array.from(children.values(), printNeed))].join(" | ");
  const isEntry = [...children.keys()].every((key) => ENTRY_MEMBERS.includes(key!));
  const entry = ENTRY_MEMBERS.map((key) => printNeed(children.get(key) ?? newNeed())).join(", ");
  const asArray = isPositional
    ? ` | readonly (${items})[]`
    : isEntry
      ? ` | readonly [${entry}]`
      : "";
  return `{ ${members.join("; ")} }${asArray} | Dictionary | null`;
}

/** `sure` are texts that every call renders, and `others` those that some do. */
export function messageType(
  sure: readonly ParsedSource[],
  others: readonly ParsedSource[],
  hasCount: boolean,
  settings: Settings,
): string {
  const root = newNeed();
  for (const source of [...sure, ...others]) {
    addNeeds(root, source, sure.includes(source), settings);
  }
  if (hasCount) {
    root.children.set("count", { ...newNeed(), types: new Set(["Countable"]), isRequired: true });
  }
  if (settings.ignoreCase || !root.children.size) return "OptionalMessage<unknown>";
  const lone = root.children.size === 1 && root.children.get(0);
  const data = printNeed(root).replace(/ \| null$/, "") + (lone ? ` | ${printNeed(lone)}` : "");
  return `${[...root.children.values()].some(({ isRequired }) => isRequired) ? "Message" : "OptionalMessage"}<${data} | Handler>`;
}

export const SHARED_TYPES = `/** A date or a list needs a format in the message. */
type Printable = string | number | bigint | boolean | null | (object & { readonly getTime?: never; readonly [Symbol.iterator]?: never });
type Countable = Exclude<Printable, boolean>;
interface Dictionary { get(key: never): unknown; has(key: never): unknown }
type Handler = (path: string, format: string | undefined) => unknown;

interface Options {
  readonly locale?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly currency?: string | undefined;
  readonly now?: Date | (() => Date) | undefined;
}
interface RichOptions<Element> extends Options {
  readonly tags: Readonly<Record<string, (children: (string | Element)[]) => Element>>;
}
interface Message<Data> {
  <Given extends Data, Element>(data: Given, options: RichOptions<Element>): (string | Element)[];
  <Given extends Data>(data: Given, options?: Options): string;
}
interface OptionalMessage<Data> {
  <Given extends Data, Element>(data: Given | undefined, options: RichOptions<Element>): (string | Element)[];
  <Given extends Data>(data?: Given, options?: Options): string;
}
`;
