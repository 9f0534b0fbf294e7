// What the blocks around a place show about a value. A guard is asked whether the value may be a given one there.
import type { Budget } from "../../base/limits";
import type { Branch, Key } from "../../parse/nodes";
import { SIZES } from "../../render/fields";

/** A path from the root, where a list's item goes by its branch, since two loops over one list are at different items. */
export type Place = readonly (Key | Branch | null)[];

/** A value that a place is supposed to have. */
export interface Assumption {
  readonly place: Place;
  readonly value?: unknown;
  /** In place of `value`, the length of a list or a text. */
  readonly size?: number;
  /** Whether it stands for all text that no test names, so that only its truth and its equality are known. */
  readonly isAnyOther?: boolean;
}

/** What a guard sees at a place; undefined where the assumptions do not say. */
export type Seen = Omit<Assumption, "place"> | undefined;

export type Look = (place: Place | undefined) => Seen;

export interface Guard {
  readonly outer: Guard | undefined;
  /** False only where the branch is surely not taken. */
  readonly allows: (look: Look) => boolean;
  /** Each place that it compares, with the constants. They are where its answer may change. */
  readonly constants: readonly (readonly [Place | undefined, readonly string[]])[];
}

function startsWith(place: Place, start: Place): boolean {
  return start.length <= place.length && start.every((key, at) => key === place[at]);
}

export function isSamePlace(one: Assumption, other: Assumption): boolean {
  return one.place.length === other.place.length && startsWith(one.place, other.place);
}

function isSize(key: Place[number] | undefined): boolean {
  return typeof key === "string" && SIZES.includes(key);
}

/** Gives the size that a list needs to have an item at this index. */
export function sizeFor(index: number): number {
  return index < 0 ? -index : index + 1;
}

function seenAt(place: Place, assumed: Assumption): Seen {
  if (!startsWith(place, assumed.place)) return undefined;
  const [{ value, size }, key] = [assumed, place[assumed.place.length]];
  if (value === null) return assumed;
  if (size === undefined) return key === undefined ? assumed : undefined;
  if (key === undefined) return size ? { value: [true], isAnyOther: true } : { value: [] };
  if (isSize(key)) return { value: size };
  return typeof key === "number" && size < sizeFor(key) ? { value: null } : undefined;
}

function* guardsFrom(innermost: Guard | undefined): Generator<Guard> {
  for (let guard = innermost; guard; guard = guard.outer) yield guard;
}

// A look at a place costs about this many list items, and a comparison with what it finds there costs more.
const STEPS_PER_LOOK = 1 / 2;
const STEPS_PER_COMPARISON = 4;

/** Whether these values can all be there where `guard` holds. */
export function isPossible(
  assumed: readonly Assumption[],
  guard: Guard | undefined,
  spend: Budget,
): boolean {
  const look: Look = (place) => {
    const seen = place && assumed.map((each) => seenAt(place, each)).find(Boolean);
    spend(seen && seen.value !== null ? STEPS_PER_COMPARISON : STEPS_PER_LOOK);
    return seen;
  };
  for (const each of guardsFrom(guard)) if (!each.allows(look)) return false;
  return true;
}

/** Gives the constants that the guards compare a place, or its size, with. */
export function constantsAt(place: Place, guard: Guard | undefined, spend: Budget): string[] {
  const isAbout = (other: Place | undefined): boolean => {
    spend(STEPS_PER_LOOK);
    const key = other?.[place.length];
    return !!other && startsWith(other, place) && (key === undefined || isSize(key));
  };
  return [...guardsFrom(guard)]
    .flatMap(({ constants }) => constants)
    .flatMap(([other, texts]) => (isAbout(other) ? texts : []));
}

/** Joins the tests into one guard, which tells when it has ruled something out. */
export function watched(guard: Guard, onUse: () => void): Guard {
  const all = [...guardsFrom(guard)];
  function allows(look: Look): boolean {
    const isAllowed = all.every((each) => each.allows(look));
    if (!isAllowed) onUse();
    return isAllowed;
  }
  return { outer: undefined, allows, constants: all.flatMap(({ constants }) => constants) };
}
