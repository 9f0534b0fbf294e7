// Values by path, put back into nested objects and arrays.
import type { Key } from "../parse/nodes";
import type { Slot } from "./plan";

/** The shape of the result at one path. */
export interface Shape {
  slot: Slot | undefined;
  readonly children: Child[];
  isArray: boolean;
}

interface Child {
  readonly key: Key;
  readonly shape: Shape;
  /** Assigning such a key would reach a prototype's setter, or fail on a frozen one. */
  readonly isInherited: boolean;
}

// A larger index becomes an object's key, so that a template cannot ask for a huge array.
const LONGEST_ARRAY = 1000;

function isIndex(key: Key): boolean {
  return typeof key === "number" && key >= 0 && key < LONGEST_ARRAY;
}

export function toShape(slots: readonly Slot[], depth: number = 0): Shape {
  const groups = new Map<string, Slot[]>();
  for (const slot of slots) {
    if (slot.keys.length === depth) continue;
    const name = `${slot.keys[depth]}`;
    if (groups.has(name)) groups.get(name)!.push(slot);
    else groups.set(name, [slot]);
  }
  const children = [...groups.values()].map((group): Child => {
    const key = group[0]!.keys[depth]!;
    return { key, shape: toShape(group, depth + 1), isInherited: key in {} };
  });
  return {
    slot: slots.find(({ keys }) => keys.length === depth),
    children,
    isArray: children.length > 0 && children.every(({ key }) => isIndex(key)),
  };
}

/** Undefined where the branches taken showed nothing at or beneath this path. */
function buildData({ slot, children, isArray }: Shape, values: readonly unknown[]): unknown {
  let holder: Record<Key, unknown> | undefined;
  for (const { key, shape, isInherited } of children) {
    const value = shape.children.length ? buildData(shape, values) : values[shape.slot!.index];
    if (value === undefined) continue;
    holder ??= (isArray ? [] : {}) as Record<Key, unknown>;
    if (isInherited) {
      Object.defineProperty(holder, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    } else holder[key] = value;
  }
  return holder ?? (slot && values[slot.index]);
}

export function buildRoot(shape: Shape, values: readonly unknown[]): unknown {
  const data = buildData(shape, values);
  return data === undefined ? {} : data;
}
