// What the option `fields` says of each path, checked in full.
import { oncePer } from "../../base/cache";
import { invalidOption } from "../../base/errors";
import { unknownOption } from "../../base/expect";
import { suggest } from "../../base/suggest";
import { declarationsIn, type Declaration } from "../../options/read-fields";
import { isClockKey } from "../../parse/nodes";
import { printPath, type Path, type PathKey } from "../../parse/uses";
import { NARROW_KINDS, type DeclaredKind, type FieldKind } from "../../render/field-kinds";
import { listedIndexOf } from "../../render/fields";
import type { Settings } from "../../render/types";
import { DATE_MEMBERS } from "../../values/date-parts";

export function broadKindOf(kind: DeclaredKind): FieldKind {
  const broad: Partial<Record<DeclaredKind, FieldKind>> = NARROW_KINDS;
  return broad[kind] ?? (kind as FieldKind);
}

const MEMBERS = ["kind", "optional", "values", "min", "description", "example"];

function requireValues(values: unknown, kind: DeclaredKind, option: string): void {
  const broad = broadKindOf(kind);
  if (broad !== "text" && broad !== "number") {
    invalidOption(
      option,
      "left out, since only text and numbers have values; for a list, describe its items",
    );
  }
  const fits = (value: unknown): boolean =>
    broad === "text"
      ? typeof value === "string"
      : (kind === "integer" ? Number.isInteger : Number.isFinite)(value);
  if (!Array.isArray(values) || !values.length || !values.every(fits)) {
    invalidOption(option, `a list of at least one value, all of the kind ${kind}`);
  }
}

/** A render reads too little of a description to notice a slip in it, and a slip would void the promise. */
function requireSound({ name, kind, given = {} }: Declaration): void {
  const option = (member: string): string => `fields.${name}.${member}`;
  const unknown = Object.keys(given).find((member) => !MEMBERS.includes(member));
  if (unknown) unknownOption(option(unknown), suggest(unknown, MEMBERS));
  const { values, min, description = "" } = given;
  if (typeof description !== "string") invalidOption(option("description"), "a string");
  if (values !== undefined) requireValues(values, kind, option("values"));
  const hasLeast = kind === "list" || broadKindOf(kind) === "number";
  if (min !== undefined && !(hasLeast && Number.isFinite(min))) {
    invalidOption(
      option("min"),
      hasLeast ? "a number" : "left out, since only numbers and lists have one",
    );
  }
}

export interface Declarations {
  readonly all: readonly Declaration[];
  readonly fields: readonly Path[];
}

export const declarationsOf: (fields: object) => Declarations = /* @__PURE__ */ oncePer(
  (fields) => {
    const all = declarationsIn(fields);
    all.forEach(requireSound);
    return toDeclarations(all);
  },
);

/** Each value that a message has made, by the first key of its path. It is described when it is first asked for. */
export type MadeValues = Map<PathKey | undefined, () => Declarations>;

const madeBy = /* @__PURE__ */ new WeakMap<Settings, MadeValues>();

/** Gives settings under which the values that are added to the map count as fields. Those that `settings` has stay. */
export function withMadeValues(settings: Settings): [Settings, MadeValues] {
  const [own, made] = [{ ...settings }, new Map(madeBy.get(settings))];
  madeBy.set(own, made);
  return [own, made];
}

/** Declares a value, and for a date its parts. */
export function declare(
  path: Path,
  kind: DeclaredKind,
  given: Declaration["given"],
): Declaration[] {
  const parts = broadKindOf(kind) === "date" ? DATE_MEMBERS : [];
  const ofParts = parts.flatMap((key) => declare([...path, key], "integer", given && { min: 0 }));
  return [{ name: printPath(path), path, kind, given }, ...ofParts];
}

export function toDeclarations(all: readonly Declaration[]): Declarations {
  return { all, fields: all.map(({ path }) => path) };
}

const clockDeclarations = /* @__PURE__ */ oncePer(({ described }: Settings) =>
  toDeclarations([
    ...declare(["$today"], "day", described && {}),
    ...declare(["$now"], "instant", described && {}),
  ]),
);

/** Gives the declarations among which this path's would be. */
export function declarationsFor([first]: Path, settings: Settings): Declarations {
  const made = madeBy.get(settings)?.get(first);
  if (made) return made();
  const isClock =
    isClockKey(first) && !settings.syntax && listedIndexOf([first!], settings, true) < 0;
  return isClock ? clockDeclarations(settings) : declarationsOf(settings.fieldKinds!);
}

/** Gives the declaration of this path, or with `mayGoOn` the first that starts with it. */
export function declarationAt(
  path: Path,
  settings: Settings,
  mayGoOn: boolean = false,
): Declaration | undefined {
  if (!settings.fieldKinds) return undefined;
  const { all, fields } = declarationsFor(path, settings);
  return all[listedIndexOf(path, { fields, ignoreCase: settings.ignoreCase }, mayGoOn)];
}

/** Gives the paths of all that the message has made. */
export function madePathsIn(settings: Settings): Path[] {
  return [...(madeBy.get(settings)?.values() ?? [])].flatMap((made) => made().fields);
}

/** A list goes by its items where it has no entry of its own, and an item or a size goes by its list. */
export function isDescribed(path: Path, settings: Settings): boolean {
  // The longest way back is from `tags[0].length` to `tags`.
  for (let length = path.length; length > Math.max(path.length - 3, 0); length--) {
    const start = path.slice(0, length);
    const found = declarationAt(start, settings) ?? declarationAt(start, settings, true);
    if (found) return !!found.given;
  }
  return false;
}

export function valuesAt(path: Path, settings: Settings): readonly (string | number)[] | undefined {
  return declarationAt(path, settings)?.given?.values;
}
