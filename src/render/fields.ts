// The option `fields`: which paths a template may read, judged from the template alone.
import { oncePer } from "../base/cache";
import { FormatWithError, quote } from "../base/errors";
import { groupBy } from "../base/group-by";
import { closestTo, didYouMean } from "../base/suggest";
import { FROM_DATA, itemPathsOf, keysReadBy, listTakerOf } from "../formats/item-reads";
import { BLOCKS, type BlockRow } from "../parse/blocks";
import { branchOf } from "../parse/nodes";
import { slipInPath, type Delimiters } from "../parse/slips/paths";
import { ANY_ITEM, printPath, type Path, type PathKey, type Use } from "../parse/uses";
import { foldCase } from "../resolve/any-case";
import { isGlobal, type Handler } from "../resolve/resolve";
import type { ResolveSettings } from "../resolve/step";
import type { DescribedFields } from "./field-kinds";

/** What a placeholder does with its value. A parent of a listed path may be walked or tested, not printed. */
type Need = ReturnType<BlockRow["useOf"]>;

export interface Permit {
  /** The path, in the letter case of its entry in the list. */
  readonly path: Path;
  /** Where to read it: the data, the globals, or only the size of the list that the path's other keys name. */
  readonly source: "data" | "globals" | "size";
}

export interface FieldRules extends Delimiters {
  readonly fields: readonly Path[] | undefined;
  readonly described: DescribedFields | undefined;
  readonly ignoreCase: boolean;
  readonly formatterNames: readonly string[];
}

export const SIZES: readonly PathKey[] = ["length", "size", "Length", "Count"];

/** The listed paths by their first key, in any letter case, so that a path is held to few of them. */
const byFirstKey = /* @__PURE__ */ oncePer((fields: readonly Path[]) =>
  groupBy(fields, ([first]) => foldCase(`${first}`)),
);

/** Those that may start as `path` does. A number may also be any item. */
function candidatesFor([first]: Path, fields: readonly Path[]): readonly Path[] {
  return typeof first === "string" ? (byFirstKey(fields).get(foldCase(first)) ?? []) : fields;
}

function isSameKey(listed: PathKey, key: PathKey, ignoreCase: boolean): boolean {
  if (listed === ANY_ITEM) return key === ANY_ITEM || typeof key === "number";
  if (key === ANY_ITEM) return false;
  return `${listed}` === `${key}` || (ignoreCase && foldCase(`${listed}`) === foldCase(`${key}`));
}

function serves(listed: Path, path: Path, need: Need): boolean {
  // A listed list prints its items, so it may also be walked for them.
  if (path.length >= listed.length) {
    return path.slice(listed.length).every((key) => key === ANY_ITEM);
  }
  return need === "test" || (need === "walk" && listed[path.length] === ANY_ITEM);
}

function spell(path: Path, need: Need, { fields = [], ignoreCase }: FieldRules): Path | undefined {
  const leadsAlike = (listed: Path): boolean =>
    path.every(
      (key, index) => index >= listed.length || isSameKey(listed[index]!, key, ignoreCase),
    );
  const matches = candidatesFor(path, fields).filter(
    (listed) => leadsAlike(listed) && serves(listed, path, need),
  );
  const listed =
    matches.find((each) => path.every((key, index) => (each[index] ?? key) === key)) ?? matches[0];
  return listed && path.map((key, index) => listed[index] ?? key);
}

/** The place in the list of the entry that is this path, or with `mayGoOn` of one that starts with it. Otherwise -1. */
export function listedIndexOf(
  path: Path,
  { fields = [], ignoreCase }: Pick<FieldRules, "fields" | "ignoreCase">,
  mayGoOn: boolean = false,
): number {
  const listed = candidatesFor(path, fields).find(
    (each) =>
      (mayGoOn ? each.length >= path.length : each.length === path.length) &&
      path.every((key, index) => isSameKey(each[index]!, key, ignoreCase)),
  );
  return listed ? fields.indexOf(listed) : -1;
}

/** Whether a path that the list does not allow is left to the globals. */
export function isLeftToGlobals(
  { node, path, walked }: Use,
  rules: FieldRules,
  settings: ResolveSettings,
): boolean {
  const { globals } = settings;
  if (!globals || !path!.length || spell(path!.slice(0, 1), "test", rules)) return false;
  // The block around it has been allowed, and by the line above only as a global.
  if (walked) return true;
  if (node.scope !== "root") return false;
  return typeof globals === "function"
    ? (globals as Handler)(node.path, node.format) !== undefined
    : isGlobal(node.keys[0]!, settings);
}

/** A formatter reads a path of each item as it is written, so that must be the list's own spelling. */
function unlistedItemPath({ node, path: list = [] }: Use, rules: FieldRules): Path | undefined {
  const own = (path: Path | undefined): string => printPath(path?.slice(list.length) ?? []);
  return itemPathsOf(node, rules)
    .map((keys) => [...list, ANY_ITEM, ...keys])
    .find((path) => own(spell(path, "print", rules)) !== own(path));
}

/** What a use does with its value, and whether it shows each item of it as well. */
function needOf(use: Use, rules: FieldRules): [need: Need, showsItems: boolean] {
  const { block, role } = use.node;
  if (role) return role === "list" ? ["walk", true] : [role === "truth" ? "test" : "print", false];
  if (block) {
    const need = BLOCKS[block.kind].useOf(block);
    return [need, need === "walk" && !branchOf(block, "each")];
  }
  const taker = listTakerOf(use.node, rules);
  return taker ? ["walk", !keysReadBy(taker).length] : ["print", false];
}

/** Undefined where the list does not allow this use, whose `path` must be in the data. */
export function permitFor(use: Use, rules: FieldRules): Permit | undefined {
  const path = use.path!;
  if (unlistedItemPath(use, rules)) return undefined;
  const [need, showsItems] = needOf(use, rules);
  const spelt = spell(path, need, rules);
  if (spelt && (!showsItems || spell([...path, ANY_ITEM], "print", rules))) {
    return { path: spelt, source: "data" };
  }
  const hasOwnKeys = path.length > use.walked;
  const isSize = (hasOwnKeys || need !== "walk") && SIZES.includes(path.at(-1)!);
  const list = isSize && spell(path.slice(0, -1), "walk", rules);
  return list ? { path: [...list, path.at(-1)!], source: hasOwnKeys ? "size" : "data" } : undefined;
}

export function isAllowed(use: Use, settings: FieldRules & ResolveSettings): boolean {
  return (
    !settings.fields ||
    !use.path ||
    !!permitFor(use, settings) ||
    isLeftToGlobals(use, settings, settings)
  );
}

function suggestField(name: string, fields: readonly Path[], isInList: boolean): string {
  const names = fields.map(printPath);
  const closest = closestTo(name, names);
  if (closest === undefined) return "";
  const isOfItem = !isInList && fields[names.indexOf(closest)]!.includes(ANY_ITEM);
  return didYouMean(closest) + (isOfItem ? " That is read inside list each" : "");
}

/** `advice` stands in place of the closest field. */
export function describeForbidden(use: Use, rules: FieldRules, advice?: string): string {
  const path = unlistedItemPath(use, rules) ?? use.path!;
  const name = printPath(path);
  const slip = slipInPath(use.node, rules);
  if (slip) return slip.message;
  if (path.at(-1) === FROM_DATA) return "Name the items' field as it is, and not by a placeholder";
  if (spell(path, "walk", rules) && spell([...path, ANY_ITEM], "print", rules)) {
    return `Only the items of ${quote(name)} are among the fields; show them with list`;
  }
  if (spell(path, "test", rules)) {
    const ofList = spell(path, "walk", rules) ? " inside list each, or count it with .length" : "";
    return `${quote(name || ".")} holds fields, and cannot itself be shown; name one of them${ofList}`;
  }
  return `${quote(name)} is not among the fields that this template may use${advice ?? suggestField(name, rules.fields!, path !== use.path)}`;
}

export function forbidden(use: Use, rules: FieldRules): FormatWithError {
  return new FormatWithError("forbidden-path", describeForbidden(use, rules));
}
