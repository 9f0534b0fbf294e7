// What is known of the data: for sure from `fields`, and as a guess from `samples`.
import { declarationsIn, toFieldPath } from "../options/read-fields";
import type { Path } from "../parse/uses";
import type { DeclaredKind } from "../render/field-kinds";
import { isDate, isObject } from "../resolve/kinds";

/** A `day` is text. A `date` may be a `Date`, or text with no offset. */
export type Kind =
  "text" | "integer" | "number" | "boolean" | "day" | "instant" | "date" | "list" | "object";

export interface Known {
  readonly kind?: Kind | undefined;
  /** Whether every value is of that kind, or is null or missing. */
  readonly isSure: boolean;
  readonly mayBeNil: boolean;
  /** Undefined where nothing is known of them. */
  readonly members?: ReadonlyMap<string, Known> | undefined;
  readonly item?: Known | undefined;
  /** `split` makes a number that is text, a sum one that may be an exact decimal, and a formatter anything. */
  readonly madeBy?: "split" | "sum" | "formatter";
}

export const UNKNOWN: Known = { isSure: false, mayBeNil: true };

/** Of the word `null`. */
export const NIL: Known = { isSure: true, mayBeNil: true };

export function sure(kind: Kind, mayBeNil: boolean = false): Known {
  return { kind, isSure: true, mayBeNil };
}

export function isNumeric({ kind }: Known): boolean {
  return kind === "integer" || kind === "number";
}

export function memberOf(holder: Known, key: string | number): Known {
  if (typeof key === "number") return { ...itemOf(holder), mayBeNil: true };
  const isSized = key === "length" && (holder.kind === "list" || holder.kind === "text");
  const member = isSized ? { ...sure("integer"), isSure: holder.isSure } : holder.members?.get(key);
  return member ? { ...member, mayBeNil: member.mayBeNil || holder.mayBeNil } : UNKNOWN;
}

export function itemOf({ item }: Known): Known {
  return item ?? UNKNOWN;
}

const KINDS: Readonly<Record<DeclaredKind, Kind | undefined>> = {
  text: "text",
  currency: "text",
  zone: "text",
  duration: "text",
  number: "number",
  integer: "integer",
  boolean: "boolean",
  day: "day",
  instant: "instant",
  date: "date",
  list: "list",
  any: undefined,
};

interface Field {
  readonly path: Path;
  readonly kind: Kind | undefined;
  /** Only a description promises that. */
  readonly isThere: boolean | undefined;
}

function fromFields(fields: readonly Field[], depth: number): Known {
  const own = fields.find(({ path }) => path.length === depth);
  const deeper = fields.filter(({ path }) => path.length > depth);
  const items = deeper.filter(({ path }) => typeof path[depth] !== "string");
  const names = new Set(
    deeper.flatMap(({ path }) => (typeof path[depth] === "string" ? path[depth] : [])),
  );
  const kind = items.length ? "list" : (own?.kind ?? (names.size ? "object" : undefined));
  const beneath = (name: string): Known =>
    fromFields(
      deeper.filter(({ path }) => path[depth] === name),
      depth + 1,
    );
  return {
    kind,
    isSure: !!kind,
    mayBeNil: own ? !own.isThere : deeper.every(({ isThere }) => isThere === undefined),
    members:
      kind === "object" ? new Map(Array.from(names, (name) => [name, beneath(name)])) : undefined,
    item: items.length ? fromFields(items, depth + 1) : undefined,
  };
}

function kindOf(value: unknown): Kind {
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  if (typeof value === "boolean") return "boolean";
  if (isDate(value)) return "instant";
  return Array.isArray(value) ? "list" : isObject(value) ? "object" : "text";
}

/** Data may refer to itself, so a member is looked at only when a template reads it. */
function fromValues(all: readonly unknown[]): Known {
  const values = all.filter((each) => each !== null && each !== undefined);
  const kinds = new Set(values.map(kindOf));
  // A section's value is often a list or an object, or else false.
  const kind =
    (["list", "object", "number"] as const).find((each) => kinds.has(each)) ?? [...kinds][0];
  const objects = values.filter(
    (each): each is Record<string, unknown> => kindOf(each) === "object",
  );
  return {
    kind,
    isSure: false,
    mayBeNil: true,
    get members() {
      const names = new Set(objects.flatMap((each) => Object.keys(each)));
      const entries = Array.from(
        names,
        (name) => [name, fromValues(objects.map((each) => each[name]))] as const,
      );
      return objects.length ? new Map(entries) : undefined;
    },
    get item() {
      return kind === "list" ? fromValues(values.filter(Array.isArray).flat()) : undefined;
    },
  };
}

export function knownFromSamples(samples: readonly unknown[]): Known {
  return samples.length ? fromValues(samples) : UNKNOWN;
}

export function knownFromFields(fields: object): Known {
  const listed: Field[] = Array.isArray(fields)
    ? fields.map((name: string) => ({
        path: toFieldPath(name),
        kind: undefined,
        isThere: undefined,
      }))
    : declarationsIn(fields).map(({ path, kind, given }) => ({
        path,
        kind: KINDS[kind],
        isThere: given && !given.optional,
      }));
  return { ...fromFields(listed, 0), mayBeNil: false };
}
