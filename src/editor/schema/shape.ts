// A value as a schema describes it, and what is known of one that may be any of several.
import { broadKindOf } from "../../check/kinds/declared";
import type { Key } from "../../parse/nodes";
import type { DeclaredKind, FieldDescription } from "../../render/field-kinds";

export interface Shape extends FieldDescription {
  /** An object's properties, or a tuple's items by their index. */
  readonly members?: ReadonlyMap<Key, Shape> | undefined;
  readonly items?: Shape | undefined;
}

/** What a schema does not describe may be null too. */
export const UNKNOWN: Shape = { kind: "any", optional: true };

function commonKind(kinds: readonly DeclaredKind[]): DeclaredKind | undefined {
  const [narrow, broad] = [new Set(kinds), new Set(kinds.map(broadKindOf))];
  return narrow.size === 1 ? kinds[0] : broad.size === 1 ? [...broad][0] : undefined;
}

/** A member that only some of the objects have is optional. */
function uniteMembers(shapes: readonly Shape[]): Shape["members"] {
  const keys = new Set(shapes.flatMap(({ members }) => [...members!.keys()]));
  return new Map(
    Array.from(keys, (key) => [key, unite(shapes.map(({ members }) => members!.get(key) ?? null))]),
  );
}

/** Gives the shape of a value that has one of these. `null` stands for null. */
export function unite(choices: readonly (Shape | null)[]): Shape {
  const shapes = choices.filter((each) => each !== null);
  const optional = choices.some((each) => !each || each.optional);
  const [first] = shapes;
  if (!first) return UNKNOWN;
  if (shapes.length === 1) return { ...first, optional };
  const kind = commonKind(shapes.map((each) => each.kind));
  if (!kind) return { kind: "any", optional };
  const all = (member: keyof Shape): boolean => shapes.every((each) => each[member] !== undefined);
  const leastOf = ({ min, values = [] }: Shape): number =>
    min ?? (values.length ? Math.min(...values.map(Number)) : NaN);
  const min = Math.min(...shapes.map(leastOf));
  return {
    kind,
    optional,
    values: all("values") ? [...new Set(shapes.flatMap(({ values }) => values!))] : undefined,
    min: all("values") || Number.isNaN(min) || broadKindOf(kind) === "text" ? undefined : min,
    description: shapes.every(({ description }) => description === first.description)
      ? first.description
      : undefined,
    example: first.example,
    members: all("members") ? uniteMembers(shapes) : undefined,
    items: all("items") ? unite(shapes.map(({ items }) => items!)) : undefined,
  };
}
