// The option `fields`: which paths a template may read, judged from the template alone.
import { oncePer } from "../base/cache";
import { FormatWithError, quote } from "../base/errors";
import { groupBy } from "../base/group-by";
import { itemReadersOf, keepsItems, keysReadBy, listTakerOf } from "../formats/item-reads";
import { BLOCKS, type BlockRow } from "../parse/blocks";
import { branchOf, isClockKey } from "../parse/nodes";
import type { Delimiters } from "../parse/scanner";
import { ANY_ITEM, isMade, printPath, type Path, type PathKey, type Use } from "../parse/uses";
import { foldCase } from "../resolve/any-case";
import { isGlobal, type Handler } from "../resolve/resolve";
import type { ResolveSettings } from "../resolve/step";
import { DATE_MEMBERS } from "../values/date-parts";
import type { DescribedFields } from "./field-kinds";

/** What a placeholder does with its value. A parent of a listed path may be walked or tested, not printed. */
type Need = ReturnType<BlockRow["useOf"]>;

export interface Permit {
  /** The path, in the letter case of its entry in the list. */
  readonly path: Path;
  /** Where to read it: the data, the globals, only the size of the list that the path's other keys name, or a value that is in no data. */
  readonly source: "data" | "globals" | "size" | "made";
}

export interface FieldRules extends Delimiters {
  readonly syntax?: unknown;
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

export function leadsAlike(listed: Path, path: Path, ignoreCase: boolean): boolean {
  return path.every((key, at) => at >= listed.length || isSameKey(listed[at]!, key, ignoreCase));
}

function serves(listed: Path, path: Path, need: Need): boolean {
  // A listed list prints its items, so it may also be walked for them.
  if (path.length >= listed.length) {
    return path.slice(listed.length).every((key) => key === ANY_ITEM);
  }
  return need === "test" || (need === "walk" && listed[path.length] === ANY_ITEM);
}

export function spellListed(
  path: Path,
  need: Need,
  { fields = [], ignoreCase }: FieldRules,
): Path | undefined {
  const matches = candidatesFor(path, fields).filter(
    (listed) => leadsAlike(listed, path, ignoreCase) && serves(listed, path, need),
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
  if (!globals || !path!.length || spellListed(path!.slice(0, 1), "test", rules)) return false;
  // The block around it has been allowed, and by the line above only as a global.
  if (walked) return true;
  if (node.scope !== "root") return false;
  return typeof globals === "function"
    ? (globals as Handler)(node.path, node.format) !== undefined
    : isGlobal(node.keys[0]!, settings);
}

/** A formatter reads a path of each item as it is written, so that must be the list's own spelling. */
export function unlistedItemPath(
  { node, path: list = [] }: Use,
  rules: FieldRules,
): Path | undefined {
  const own = (path: Path | undefined): string => printPath(path?.slice(list.length) ?? []);
  for (const call of itemReadersOf(node, rules)) {
    const keys = keysReadBy(call);
    const path = [...list, ANY_ITEM, ...keys];
    // With no value to compare with, `where` only tests.
    const need = call.row!.args[call.args.length] === "operand" ? "test" : "print";
    if (isMade(list) ? keys.length : own(spellListed(path, need, rules)) !== own(path)) return path;
  }
  return undefined;
}

/** Whether the list has an entry for one place of this list, where another item would stand once the list is sorted or cut. */
function hasListedPlace(list: Path, rules: FieldRules): boolean {
  return candidatesFor(list, rules.fields!).some(
    (listed) =>
      typeof listed[list.length] === "number" && leadsAlike(listed, list, rules.ignoreCase),
  );
}

/** What a use does with its value, and whether it shows each item of it as well. */
function needOf(use: Use, rules: FieldRules): [need: Need, showsItems: boolean] {
  const { block, role, name, format } = use.node;
  if (role === "list") return ["walk", true];
  if (role) return [role === "operand" ? "print" : "test", false];
  // A name stands for its path, and each use of it is judged by that.
  if (name && keepsItems(use.node, rules)) return [format ? "walk" : "test", false];
  if (block) {
    const need = BLOCKS[block.kind].useOf(block);
    return [need, need === "walk" && !branchOf(block, "each")];
  }
  const taker = listTakerOf(use.node, rules);
  return taker ? ["walk", !keysReadBy(taker).length] : ["print", false];
}

/** A value that is in no data may yet be an object of the application's, so it shows only what its text would. */
function isMemberOfAny(key: PathKey): boolean {
  return typeof key !== "string" || SIZES.includes(key) || DATE_MEMBERS.includes(key);
}

/** Undefined where the list does not allow this use, whose `path` must be in the data. */
export function permitFor(use: Use, rules: FieldRules): Permit | undefined {
  const path = use.path!;
  if (unlistedItemPath(use, rules)) return undefined;
  const [need, showsItems] = needOf(use, rules);
  if (need === "walk" && use.node.name && hasListedPlace(path, rules)) return undefined;
  const spelt = spellListed(path, need, rules);
  if (spelt && (!showsItems || spellListed([...path, ANY_ITEM], "print", rules))) {
    return { path: spelt, source: "data" };
  }
  if (isMade(path) || (isClockKey(path[0]) && !rules.syntax)) {
    return path.slice(1).every(isMemberOfAny) ? { path, source: "made" } : undefined;
  }
  const hasOwnKeys = path.length > use.walked;
  const isSize = (hasOwnKeys || need !== "walk") && SIZES.includes(path.at(-1)!);
  const list = isSize && spellListed(path.slice(0, -1), "walk", rules);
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

export function notAmongFields(name: string): string {
  return `${quote(name)} is not among the fields that this template may use`;
}

export function forbidden(
  use: Use,
  rules: FieldRules,
  explain?: (use: Use, rules: FieldRules) => string,
): FormatWithError {
  return new FormatWithError(
    "forbidden-path",
    explain?.(use, rules) ?? notAmongFields(use.node.path),
  );
}
