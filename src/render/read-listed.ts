// Readers that keep to the option `fields`, and that read an optional field which is absent as null.
import { chainOf } from "../formats/chain";
import { standsFor, usesOf } from "../formats/item-reads";
import { includedKey, type Key, type Node, type PlaceholderNode } from "../parse/nodes";
import { ANY_ITEM, isMade, type Path, type Use } from "../parse/uses";
import { isObject, sizeOf } from "../resolve/kinds";
import {
  ask,
  bindPath,
  isDescribedNumber,
  rootOf,
  slotOf,
  walk,
  type Described,
  type PathReader,
  type Scope,
  type Surroundings,
} from "../resolve/resolve";
import { step } from "../resolve/step";
import { DATE_MEMBERS } from "../values/date-parts";
import { readValue } from "../values/read-value";
import { isForPeople, showsAsItIs, withNumbers } from "./described-numbers";
import { startsOf } from "./field-kinds";
import {
  forbidden,
  isLeftToGlobals,
  listedIndexOf,
  permitFor,
  type FieldRules,
  type Permit,
} from "./fields";
import type { BindRules, Run } from "./types";

/** A step into a value that is in no data. */
function stepInMade(holder: unknown, key: Key, scope: Scope): unknown {
  const { rows, timeZone } = scope.settings;
  if (holder === undefined || holder === null) return holder;
  return DATE_MEMBERS.includes(key)
    ? rows.readDatePart?.(holder, key, timeZone)
    : step(readValue(holder), key, scope);
}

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
    if (source === "globals" || source === "made") return ask(scope.settings.globals, node, scope);
    if (typeof scope.data === "function") return ask(scope.data, node, scope);
    start = keys.length ? rootOf(scope.data, node) : scope.data;
  }
  if (source === "made") return keys.reduce((holder, key) => stepInMade(holder, key, scope), start);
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

function bindUse(use: Use, around: Surroundings, rules: BindRules): PathReader {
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
    throw forbidden(use, rules, rules.rows.guesses?.describeForbidden);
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

/** Quoted text and what the template has made are known as well as any described field. */
const OWN_VALUE: Described = { kind: "any", optional: false };

function bindDescribed(
  use: Use,
  readUse: PathReader,
  owner: PlaceholderNode,
  rules: BindRules,
): PathReader {
  const { node, path } = use;
  const own = path && !isMade(path) ? describedAt(path, rules) : OWN_VALUE;
  const absent = own?.optional ? null : undefined;
  // A format such as `sum(price)` reads a field of each item.
  const describeItem = (keys: Path): Described | undefined =>
    path && describedAt([...path, ANY_ITEM, ...keys], rules);
  const isArgument = owner !== node && !node.role;
  const chain = chainOf(owner, rules);
  const holdsNumbers = !node.role && isDescribedNumber({ described: describeItem([ANY_ITEM]) });
  const standsIn = isArgument && !owner.block && showsAsItIs(chain, rules);
  return (run: Run, bound) => {
    if (!isArgument && node.role !== "passed") {
      Object.assign(run, { described: own, describeItem, holdsNumbers });
    }
    const value = readUse(run, bound);
    // Some steps tell a number from its text.
    const wantsNumbers = holdsNumbers && (chain.keepsKinds || (standsIn && isForPeople(run)));
    return value === undefined ? absent : wantsNumbers ? withNumbers(value) : value;
  };
}

export function bindListedPaths(nodes: readonly Node[], rules: BindRules): typeof bindPath {
  if (!rules.fields) return bindPath;
  const all = usesOf(nodes, rules, { current: [], names: rules.passed ?? new Map() });
  const uses = new Map(all.map((use) => [use.node, use]));
  const owners = new Map(
    all.flatMap(({ node }) => node.inputs?.map((input) => [input, node] as const) ?? []),
  );
  return (node, around) => {
    const use = uses.get(node);
    if (!use) return bindPath(node, around);
    const readUse = bindUse(use, around, rules);
    const reader = rules.described
      ? bindDescribed(use, readUse, owners.get(node) ?? node, rules)
      : readUse;
    if (node.role !== "passed") return reader;
    return Object.assign<PathReader, Pick<PathReader, "standsFor">>(
      (...given) => reader(...given),
      { standsFor: standsFor(use, rules) },
    );
  };
}
