// The option `fields`: which paths a template may read, judged from the template alone.
import { FormatWithError, quote } from "../errors";
import { suggest } from "../suggest";
import {
  branchOf,
  includedKey,
  type Branch,
  type Key,
  type PlaceholderNode,
} from "../syntax/nodes";
import { ANY_ITEM, printPath, type Path, type PathKey, type Use } from "../syntax/uses";
import { foldCase } from "./any-case";
import { isObject, sizeOf } from "./kinds";
import {
  ask,
  resolve,
  rootOf,
  walk,
  type Handler,
  type Resolver,
  type Scope,
  type ScopeSettings,
} from "./resolve";
import { step } from "./step";

/** What a placeholder does with its value. A parent of a listed path may be walked or tested, not printed. */
type Need = "print" | "walk" | "test";

export interface Permit {
  /** The path, in the letter case of its entry in the list. */
  readonly path: Path;
  /** Where to read it: the data, the globals, or only the size of the list that the path's other keys name. */
  readonly source: "data" | "globals" | "size";
}

export interface FieldRules extends ScopeSettings {
  readonly fields: readonly Path[];
}

export const SIZES: readonly PathKey[] = ["length", "size", "Length", "Count"];

function isSameKey(listed: PathKey, key: PathKey, ignoreCase: boolean): boolean {
  if (listed === ANY_ITEM) return key === ANY_ITEM || (typeof key === "number" && key >= 0);
  return (
    key !== ANY_ITEM &&
    (ignoreCase ? foldCase(`${listed}`) === foldCase(`${key}`) : `${listed}` === `${key}`)
  );
}

function serves(listed: Path, path: Path, need: Need): boolean {
  // A listed list prints its items, so it may also be walked for them.
  if (path.length >= listed.length) {
    return path.slice(listed.length).every((key) => key === ANY_ITEM);
  }
  return need === "test" || (need === "walk" && listed[path.length] === ANY_ITEM);
}

function spell(path: Path, need: Need, { fields, ignoreCase }: FieldRules): Path | undefined {
  const leadsAlike = (listed: Path): boolean =>
    path.every(
      (key, index) => index >= listed.length || isSameKey(listed[index]!, key, !!ignoreCase),
    );
  const matches = fields.filter((listed) => leadsAlike(listed) && serves(listed, path, need));
  const listed =
    matches.find((each) => path.every((key, index) => (each[index] ?? key) === key)) ?? matches[0];
  return listed && path.map((key, index) => listed[index] ?? key);
}

function isGlobal({ node, path, walked }: Use, rules: FieldRules): boolean {
  const { globals, ignoreCase } = rules;
  if (!globals || !path!.length || spell(path!.slice(0, 1), "test", rules)) return false;
  // The block around it has been allowed, and by the line above only as a global.
  if (walked) return true;
  if (node.scope !== "root") return false;
  const anyCase = ignoreCase?.();
  return (
    (typeof globals === "function"
      ? (globals as Handler)(node.path, node.format)
      : step(globals, node.keys[0]!, { anyCase })) !== undefined
  );
}

function needOf({ block }: PlaceholderNode): Need {
  if (block?.kind === "list") return "walk";
  const isKeyword = ({ label, quoted }: Branch): boolean =>
    !quoted && (label === "other" || label === "null");
  const isTest =
    block?.kind === "if"
      ? !block.args
      : block?.kind === "select" && block.branches.every(isKeyword);
  return isTest ? "test" : "print";
}

/** Undefined where the list forbids this use, whose `path` must be in the data. */
export function permitFor(use: Use, rules: FieldRules): Permit | undefined {
  const path = use.path!;
  const need = needOf(use.node);
  const printsItems = need === "walk" && !branchOf(use.node.block, "each");
  const spelt = spell(path, need, rules);
  if (spelt && (!printsItems || spell([...path, ANY_ITEM], "print", rules))) {
    return { path: spelt, source: "data" };
  }
  const hasOwnKeys = path.length > use.walked;
  const isSize = (hasOwnKeys || need !== "walk") && SIZES.includes(path.at(-1)!);
  const list = isSize && spell(path.slice(0, -1), "walk", rules);
  if (list) {
    return { path: [...list, path.at(-1)!], source: hasOwnKeys ? "size" : "data" };
  }
  return isGlobal(use, rules) ? { path, source: "globals" } : undefined;
}

export function describeForbidden(path: Path, rules: FieldRules): string {
  const name = printPath(path);
  if (spell(path, "test", rules)) {
    return `${quote(name || ".")} holds fields, and cannot itself be shown; name one of them`;
  }
  return `${quote(name)} is not among the fields that this template may use${suggest(name, rules.fields.map(printPath))}`;
}

function forbidden(path: Path, rules: FieldRules): FormatWithError {
  return new FormatWithError("forbidden-path", describeForbidden(path, rules));
}

export function requireListed(use: Use, rules: FieldRules): void {
  if (use.path && !permitFor(use, rules)) throw forbidden(use.path, rules);
}

function read({ node, walked, isNamed }: Use, { path, source }: Permit, scope: Scope): unknown {
  const keys = path.slice(walked, source === "size" ? -1 : undefined) as Key[];
  let start = isNamed ? scope.names!.get(node.keys[0]!) : scope.current;
  if (!walked && !isNamed) {
    if (source === "globals") return ask(scope.settings.globals, node, scope);
    if (typeof scope.data === "function") return ask(scope.data, node, scope);
    start = keys.length ? rootOf(scope.data, node) : scope.data;
  }
  let value = walk(start, keys, 0, scope);
  const { globals } = scope.settings;
  if (
    value === undefined &&
    globals &&
    !walked &&
    keys.length &&
    step(start, keys[0]!, scope) === undefined
  ) {
    value =
      typeof globals === "function" ? ask(globals, node, scope) : walk(globals, keys, 0, scope);
  }
  if (source !== "size" || value === null) return value;
  return typeof value === "string" || (isObject(value) && Symbol.iterator in value)
    ? sizeOf(value as Iterable<unknown>)
    : undefined;
}

/** A resolver for these placeholders that reads only what the list allows. */
export function fieldsResolver(
  uses: ReadonlyMap<PlaceholderNode, Use>,
  rules: FieldRules,
): Resolver {
  const permits = new Map<Use, Permit | undefined>();
  return (lookup, scope) => {
    const use = uses.get(lookup.node);
    if (!use?.path) return resolve(lookup, scope);
    const permit = permits.get(use) ?? permits.set(use, permitFor(use, rules)).get(use);
    if (permit) return read(use, permit, scope);
    if (includedKey(use.node) !== undefined) return undefined;
    throw forbidden(use.path, rules);
  };
}
