// What the option `fields` may say of a path.
import type { Path } from "../parse/uses";
import type { Described } from "../resolve/resolve";

export const FIELD_KINDS = [
  "text",
  "number",
  "date",
  "duration",
  "boolean",
  "list",
  "any",
] as const;

export type FieldKind = (typeof FIELD_KINDS)[number];

/** Each narrow kind, and the kind that it is a part of. */
export const NARROW_KINDS = {
  integer: "number",
  day: "date",
  instant: "date",
  currency: "text",
  zone: "text",
} as const;

export type DeclaredKind = FieldKind | keyof typeof NARROW_KINDS;

/** A described field is there and is not null, unless it is `optional`. */
export interface FieldDescription {
  readonly kind: DeclaredKind;
  /** It may be null or absent, and so may its members. */
  readonly optional?: boolean | undefined;
  /** All the values that it can have. */
  readonly values?: readonly (string | number)[] | undefined;
  /** The least number, or the fewest items of a list. */
  readonly min?: number | undefined;
  /** Completion shows this beside the field's name. */
  readonly description?: string | undefined;
  /** `sampleOf` gives this as the field's value. */
  readonly example?: unknown;
}

/** The described fields, with as much of each as a render needs. */
export interface DescribedFields {
  readonly fields: readonly Path[];
  readonly entries: readonly Described[];
}

// No field is this deep, and a hostile path has so many keys that copying each start of it would be slow.
const DEEPEST = 50;

/** Gives each path on the way to this one, and that one last. Any of them may be described as optional. */
export function startsOf(path: Path): Path[] {
  return path.slice(0, DEEPEST).map((_, at) => path.slice(0, at + 1));
}
