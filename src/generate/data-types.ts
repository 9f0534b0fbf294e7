// The type of a compiled message, with its data spelt out.
import { remember } from "../base/cache";
import { chainOf } from "../formats/chain";
import { usesOf } from "../formats/item-reads";
import { isCounted, takenBy } from "../parse/blocks";
import { branchOf, placeholdersIn, type Node, type PlaceholderNode } from "../parse/nodes";
import { isAngled, VOID_TAGS } from "../parse/tag-shape";
import { isTagNode } from "../parse/tags";
import { ANY_ITEM, isInData, namedBy, passedByKey, type PathKey } from "../parse/uses";
import { SIZES } from "../render/fields";
import type { Settings } from "../render/types";
import { isGlobal } from "../resolve/resolve";
import { ENTRY_MEMBERS } from "../resolve/step";
import { DATE_MEMBERS } from "../values/date-parts";
import { literal } from "./module-writer";
import type { ParsedSource } from "./sources";
import { syntaxCodeOf } from "./syntax-code";

/** What the messages ask of one place in the data. */
interface Need {
  readonly children: Map<PathKey, Need>;
  readonly types: Set<string>;
  isRequired: boolean;
}

function newNeed(): Need {
  return { children: new Map(), types: new Set(), isRequired: false };
}

function typeOf(
  { block, format, path, name }: PlaceholderNode,
  rules: Settings,
): string | undefined {
  if (name) return undefined;
  if (block) return isCounted(block) ? "Countable" : undefined;
  return format || path === "." || syntaxCodeOf(rules).printsAnything ? undefined : "Printable";
}

/** The placeholders that any data must serve. What an `if` or a `null` branch guards may be absent. */
function requiredIn(nodes: readonly Node[]): PlaceholderNode[] {
  return nodes.flatMap((node) => {
    if (node.type === "text" || takenBy(node.block) === "truth" || branchOf(node.block, "null")) {
      return [];
    }
    if (!node.block && chainOf(node, { formatterNames: [] }).hasDefault) return [];
    // A name hands a missing value on, so its uses decide.
    if (node.name && !node.format) return [];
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
  passed: readonly PlaceholderNode[],
  settings: Settings,
): void {
  const sure = new Set(isSure ? requiredIn(tagged) : []);
  for (const use of usesOf(tagged, settings, namedBy(passed))) {
    const { node, path = [] } = use;
    if (!isInData(use, rules)) continue;
    const isRequired = sure.has(node) && !isGlobal(path[0] ?? "", settings);
    const isMember = path.length > 1 && [...SIZES, ...DATE_MEMBERS].includes(path.at(-1)!);
    const whole = takenBy(node.block) === "list" ? [...path, ANY_ITEM] : path;
    let need = root;
    for (const key of isMember ? path.slice(0, -1) : whole) {
      need = remember(need.children, key, newNeed);
      need.isRequired ||= isRequired;
    }
    const type = isMember ? undefined : typeOf(node, rules);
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

/** Between angle brackets, a tag with no function is a missing value. A bare `<br>` may be meant as one. */
function neededTags({ tagged, rules }: ParsedSource): string[] {
  return (isAngled(rules) ? placeholdersIn(tagged) : []).flatMap((node) =>
    isTagNode(node) && !VOID_TAGS.some((name) => node.path === `<${name}>`) ? node.tag.name : [],
  );
}

/** `sure` are texts that every call renders, and `others` those that some do. `outline` is for `checkValues`. */
export function messageType(
  sure: readonly ParsedSource[],
  others: readonly ParsedSource[],
  hasCount: boolean,
  outline: string | undefined,
  settings: Settings,
): string {
  const root = newNeed();
  const all = [...sure, ...others];
  const passed = passedByKey(all.flatMap(({ nodes }) => nodes));
  for (const source of all) {
    addNeeds(root, source, sure.includes(source), passed.get(source.key) ?? [], settings);
  }
  if (hasCount) {
    root.children.set("count", { ...newNeed(), types: new Set(["Countable"]), isRequired: true });
  }
  const isOpen = settings.ignoreCase || !root.children.size;
  const lone = root.children.size === 1 && root.children.get(0);
  const isRequired = !isOpen && [...root.children.values()].some((need) => need.isRequired);
  const shapes = [
    printNeed(root).replace(/ \| null$/, ""),
    ...(lone ? [printNeed(lone)] : []),
    // i18next's options stand among the data.
    ...(settings.syntax?.keys ? ["{ readonly replace: object }"] : []),
    ...(settings.syntax?.keys && !isRequired ? ["{ readonly context: unknown }"] : []),
  ];
  const data = isOpen ? "unknown" : `${shapes.join(" | ")} | Handler`;
  const tags = [...new Set(sure.flatMap(neededTags))].map(literal).join(" | ");
  const values = JSON.stringify(isOpen ? "" : (outline ?? ""));
  if (tags) return `TaggedMessage<${data}, ${tags}, ${values}${isRequired ? "" : ", undefined"}>`;
  return `${isRequired ? "Message" : "OptionalMessage"}<${data}, ${values}>`;
}
