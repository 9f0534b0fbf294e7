// Readers that keep to the option `fields`, and that read an optional field which is absent as null.
import type { Limits } from "../base/limits";
import { itemPathsOf } from "../formats/item-reads";
import { includedKey, type Node } from "../parse/nodes";
import { ANY_ITEM, usesIn, type Path, type Use } from "../parse/uses";
import { isObject, sizeOf } from "../resolve/kinds";
import {
  ask,
  bindPath,
  rootOf,
  slotOf,
  walk,
  type Described,
  type PathReader,
  type Scope,
  type Surroundings,
} from "../resolve/resolve";
import { step } from "../resolve/step";
import { startsOf } from "./field-kinds";
import {
  forbidden,
  isLeftToGlobals,
  listedIndexOf,
  permitFor,
  type FieldRules,
  type Permit,
} from "./fields";

function read(
  { node, walked }: Use,
  { path, source }: Permit,
  slot: number | undefined,
  scope: Scope,
): unknown {
  const keys = path
    .slice(walked, source === "size" ? -1 : undefined)
    .filter((key) => key !== ANY_ITEM);
  let start = slot === undefined ? scope.current : scope.slots![slot];
  if (!walked && slot === undefined) {
    if (source === "globals") return ask(scope.settings.globals, node, scope);
    if (typeof scope.data === "function") return ask(scope.data, node, scope);
    start = keys.length ? rootOf(scope.data, node) : scope.data;
  }
  let value = walk(start, keys, scope);
  const { globals } = scope.settings;
  const mayBeGlobal = value === undefined && globals && !walked && keys.length;
  if (mayBeGlobal && step(start, keys[0]!, scope) === undefined) {
    value = typeof globals === "function" ? ask(globals, node, scope) : walk(globals, keys, scope);
  }
  if (source !== "size" || value === null) return value;
  return typeof value === "string" || (isObject(value) && Symbol.iterator in value)
    ? sizeOf(value as Iterable<unknown>)
    : undefined;
}

function bindUse(use: Use, around: Surroundings, rules: FieldRules): PathReader {
  const { node, path } = use;
  if (!path) return bindPath(node, around);
  const slot = slotOf(node, around);
  const permit = permitFor(use, rules);
  if (permit) return (scope) => read(use, permit, slot, scope);
  return (scope) => {
    if (isLeftToGlobals(use, rules, scope.settings)) {
      return read(use, { path, source: "globals" }, slot, scope);
    }
    if (includedKey(node) !== undefined) return undefined;
    throw forbidden(use, rules);
  };
}

/** Gives the description nearest to a path. It counts as optional where anything on the way to it is. */
function describedAt(path: Path, { described, ignoreCase }: FieldRules): Described | undefined {
  const { fields, entries = [] } = described ?? {};
  const found = startsOf(path).flatMap(
    (start) => entries[listedIndexOf(start, { fields, ignoreCase })] ?? [],
  );
  return found[0] && { ...found.at(-1)!, optional: found.some(({ optional }) => optional) };
}

/** Quoted text is known as well as any described field. */
const OWN_TEXT: Described = { kind: "text", optional: false };

export function bindListedPaths(
  nodes: readonly Node[],
  rules: FieldRules & { readonly limits: Limits },
): typeof bindPath {
  if (!rules.fields) return bindPath;
  const uses = new Map(usesIn(nodes, rules.limits).map((use) => [use.node, use]));
  const inputs = new Set([...uses.keys()].flatMap((node) => node.inputs ?? []));
  return (node, around) => {
    const use = uses.get(node);
    const readUse = use ? bindUse(use, around, rules) : bindPath(node, around);
    if (!use || !rules.described) return readUse;
    const { path } = use;
    const own = path ? describedAt(path, rules) : OWN_TEXT;
    const absent = own?.optional ? null : undefined;
    // A format such as `sum(price)` reads a field of each item.
    const [keys] = itemPathsOf(node, rules);
    const described = path && keys ? describedAt([...path, ANY_ITEM, ...keys], rules) : own;
    const isArgument = inputs.has(node) && !node.role;
    return (scope, bound) => {
      if (!isArgument) scope.described = described;
      const value = readUse(scope, bound);
      return value === undefined ? absent : value;
    };
  };
}
