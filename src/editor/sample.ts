// Data that fits the option `fields`, for a preview and for what completion shows.
import { groupBy } from "../base/group-by";
import { declarationsOf } from "../check/kinds/declared";
import type { FieldKinds } from "../options/options";
import { readFields, type Declaration } from "../options/read-fields";
import { ANY_ITEM } from "../parse/uses";
import type { DeclaredKind } from "../render/field-kinds";
import { SIZES } from "../render/fields";

export const SAMPLES = {
  text: "sample text",
  number: 1234.5,
  integer: 3,
  boolean: true,
  date: "2026-03-14T18:20:00",
  day: "2026-03-14",
  instant: "2026-03-14T14:20:00Z",
  duration: "PT1H30M",
  currency: "EUR",
  zone: "Europe/London",
  list: "item",
  any: "sample",
} as const satisfies Record<DeclaredKind, unknown>;

const ITEMS = 2;

/** Gives the sample of a field that holds no others. */
export function sampleFor({ path, kind, given = {} }: Declaration): unknown {
  const { example, values, min } = given;
  const usual = SAMPLES[kind];
  if (example !== undefined || values) return example ?? values?.[0];
  if (kind === "list") {
    return Array.from({ length: Math.max(min ?? 0, ITEMS) }, (_, at) => `${usual} ${at + 1}`);
  }
  if (typeof usual === "number") {
    return min === undefined || min < usual ? usual : Math.ceil(min) + 1;
  }
  const name = path.findLast((key) => typeof key === "string");
  return name && (kind === "text" || kind === "any") ? `sample ${name}` : usual;
}

/** Builds the value at the first `length` keys, which all these fields share. */
function build(fields: readonly Declaration[], length: number): unknown {
  const own = fields.find(({ path }) => path.length === length);
  const inner = groupBy(
    fields.filter(({ path }) => path.length > length),
    ({ path }) => path[length],
  );
  const holds = !own || own.kind === "any" || own.kind === "list";
  // A date has its parts, and a text its length, by themselves.
  if (own && (own.given?.example !== undefined || !holds || !inner.size)) return sampleFor(own);
  const items = inner.get(ANY_ITEM);
  const indexes = [...inner.keys()].filter((key) => typeof key === "number");
  const isTuple =
    indexes.length === inner.size && indexes.every((index) => index >= 0 && index < 100);
  if (items || (isTuple && inner.size)) {
    const count = Math.max(
      own?.given?.min ?? 0,
      items ? ITEMS : 0,
      ...indexes.map((index) => index + 1),
    );
    return Array.from({ length: count }, (_, at) =>
      build([...(inner.get(at) ?? []), ...(items ?? [])], length + 1),
    );
  }
  if (own?.kind === "list" && [...inner.keys()].every((key) => SIZES.includes(key!))) {
    return sampleFor(own);
  }
  return Object.fromEntries(
    Array.from(inner, ([key, each]) => [`${key}`, build(each, length + 1)]),
  );
}

const isList = (fields: unknown): fields is readonly string[] => Array.isArray(fields);

/** Data that fits these fields, for a preview. It takes each field's `example`, and a list has two items. */
export function sampleOf(fields: FieldKinds | readonly string[]): Record<string, unknown> {
  const kinds = isList(fields) ? Object.fromEntries(fields.map((path) => [path, "any"])) : fields;
  return build(declarationsOf(readFields(kinds).fieldKinds!).all, 0) as Record<string, unknown>;
}
