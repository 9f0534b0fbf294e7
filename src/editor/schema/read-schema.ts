// Reads a JSON Schema of any draft, or OpenAPI's, into a shape. A keyword that it does not know only narrows the data, so it is left out.
import { broadKindOf } from "../../check/kinds/declared";
import type { Key } from "../../parse/nodes";
import type { DeclaredKind } from "../../render/field-kinds";
import { hasOwn, isObject } from "../../resolve/kinds";
import { SAMPLES } from "../sample";
import { unite, UNKNOWN, type Shape } from "./shape";

type Schema = Readonly<Record<string, unknown>>;

/** One reading of a document. */
export interface Reading {
  readonly root: unknown;
  /** How many levels of objects and lists are described. */
  readonly deepest: number;
  /** How many more schemas it may read. Below zero, the result is cut short. */
  left: number;
}

/** The schemas that are being read, so that one which refers to itself ends. */
interface Trail {
  readonly open: ReadonlySet<unknown>;
  readonly depth: number;
}

const KINDS_BY_FORMAT: ReadonlyMap<unknown, DeclaredKind> = new Map([
  ["date", "day"],
  ["date-time", "instant"],
  ["date-time-local", "date"],
  ["duration", "duration"],
  ["decimal", "number"],
  ["currency", "currency"],
  ["zone", "zone"],
]);

const toSchema = (value: unknown): Schema => (isObject(value) ? (value as Schema) : {});
const toList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
const toNumber = (value: unknown): number | undefined =>
  Number.isFinite(value) ? (value as number) : undefined;

/** Gives what a `$ref` within the document points at. One to another document gives undefined. */
function targetOf(ref: string, root: unknown): unknown {
  const { $id } = toSchema(root);
  const pointer =
    typeof $id === "string" && ref.startsWith($id) ? ref.slice($id.length) || "#" : ref;
  if (!/^#(\/|$)/.test(pointer)) return undefined;
  const decode = (text: string): string =>
    text.replace(/(%[0-7][\da-f]|%c[2-f]%[89ab][\da-f])+/gi, decodeURIComponent);
  const keys = pointer
    .split("/")
    .slice(1)
    .map((key) => decode(key).replaceAll("~1", "/").replaceAll("~0", "~"));
  return keys.reduce(
    (holder, key) => (isObject(holder) && hasOwn(holder, key) ? toSchema(holder)[key] : undefined),
    root,
  );
}

/** Gives one schema for data that fits both. Where they differ in a plain keyword, either's is wide enough. */
function combine(one: Schema, other: Schema): Schema {
  const [own, added] = [toSchema(one.properties), toSchema(other.properties)];
  const shared = Object.keys(own).filter((name) => hasOwn(added, name));
  const properties = {
    ...own,
    ...added,
    ...Object.fromEntries(shared.map((name) => [name, { allOf: [own[name], added[name]] }])),
  };
  const required = [...toList(one.required), ...toList(other.required)];
  return { ...one, ...other, required, ...(Object.keys(properties).length > 0 && { properties }) };
}

/** Gives the schema with all that its `$ref` and its `allOf` say, or undefined where it leads back to one that is open. */
function flatten(
  given: unknown,
  open: Set<unknown>,
  reading: Reading,
  above: ReadonlySet<unknown>,
): Schema | undefined {
  if (above.has(given) || --reading.left < 0) return undefined;
  if (!isObject(given) || open.has(given)) return {};
  open.add(given);
  const { $ref, allOf, ...own } = toSchema(given);
  const parts = [
    ...(typeof $ref === "string" ? [targetOf($ref, reading.root)] : []),
    ...toList(allOf),
  ];
  const flat = parts.map((part) => flatten(part, open, reading, above));
  return flat.every((each) => !!each) ? [...flat, own].reduce(combine) : undefined;
}

function leastOf({ minimum, exclusiveMinimum }: Schema, isWhole: boolean): number | undefined {
  // In draft 4, `exclusiveMinimum` is a flag on `minimum`.
  const above = toNumber(exclusiveMinimum === true ? minimum : exclusiveMinimum) ?? -Infinity;
  const past = isWhole ? Math.floor(above) + 1 : above || Number.MIN_VALUE;
  const least = Math.max(toNumber(minimum) ?? -Infinity, past);
  return least > Number.MIN_SAFE_INTEGER ? (isWhole ? Math.ceil(least) : least) : undefined;
}

/** A field has no greatest value, so one that is below the usual sample gives an example, as for a share of 0 to 1. */
function shapeOfNumber(kind: "number" | "integer", schema: Schema): Shape {
  const min = leastOf(schema, kind === "integer");
  const max = toNumber(schema.exclusiveMaximum) ?? toNumber(schema.maximum) ?? Infinity;
  const middle = ((min ?? Math.min(0, max - 2)) + max) / 2;
  const example =
    max > SAMPLES[kind] ? undefined : kind === "integer" ? Math.floor(middle) : middle;
  return { kind, min, example };
}

function shapeOfText({ format }: Schema): Shape {
  return { kind: KINDS_BY_FORMAT.get(format) ?? "text" };
}

function shapeOfConstant(value: unknown, schema: Schema): Shape | null {
  if (value === null) return null;
  if (typeof value === "number") {
    return { kind: Number.isInteger(value) ? "integer" : "number", values: [value] };
  }
  if (typeof value !== "string") return { kind: typeof value === "boolean" ? "boolean" : "any" };
  const { kind } = shapeOfText(schema);
  return broadKindOf(kind) === "text" ? { kind, values: [value] } : { kind };
}

function membersOf(
  given: readonly [Key, unknown][],
  isRequired: (key: Key) => boolean,
  trail: Trail,
  reading: Reading,
): Shape["members"] {
  const shapes = given
    // What is only written, such as a password, is not for a template to read.
    .filter(([, schema]) => schema !== false && toSchema(schema).writeOnly !== true)
    .map(([key, schema]): [Key, Shape] => {
      const shape = readSchema(schema, reading, trail);
      return [key, isRequired(key) ? shape : { ...shape, optional: true }];
    });
  return shapes.length ? new Map(shapes) : undefined;
}

function shapeOfList(schema: Schema, trail: Trail, reading: Reading): Shape {
  const min = toNumber(schema.minItems) || undefined;
  const tuple = toList(schema.prefixItems ?? schema.items);
  if (!tuple.length) return { kind: "list", min, items: readSchema(schema.items, reading, trail) };
  const isRequired = (index: Key): boolean => +index < (min ?? 0);
  return { kind: "any", members: membersOf([...tuple.entries()], isRequired, trail, reading) };
}

function shapeOfType(type: unknown, schema: Schema, trail: Trail, reading: Reading): Shape | null {
  if (type === "null") return null;
  if (type === "string") return shapeOfText(schema);
  if (type === "boolean") return { kind: type };
  if (type === "number" || type === "integer") return shapeOfNumber(type, schema);
  if (type !== "object" && type !== "array") return UNKNOWN;
  if (trail.depth >= reading.deepest) return { kind: "any" };
  const inner = { ...trail, depth: trail.depth + 1 };
  if (type === "array") return shapeOfList(schema, inner, reading);
  const required = new Set(toList(schema.required));
  const properties = Object.entries(toSchema(schema.properties));
  return {
    kind: "any",
    members: membersOf(properties, (key) => required.has(key), inner, reading),
  };
}

function choicesOf(schema: Schema, trail: Trail, reading: Reading): (Shape | null)[] {
  const { anyOf, oneOf, ...shared } = schema;
  const alternatives = toList(anyOf ?? oneOf);
  if (alternatives.length) {
    return alternatives.flatMap((each) => {
      const open = new Set<unknown>();
      const own = flatten(each, open, reading, trail.open);
      const inner = { ...trail, open: new Set([...trail.open, ...open]) };
      return own ? choicesOf(combine(shared, own), inner, reading) : UNKNOWN;
    });
  }
  const constants = "const" in schema ? [schema.const] : toList(schema.enum);
  // A schema with no type takes any value, but one that has properties or items is meant for those.
  const meant = schema.properties
    ? "object"
    : (schema.items ?? schema.prefixItems)
      ? "array"
      : undefined;
  const shapes = constants.length
    ? constants.map((value) => shapeOfConstant(value, schema))
    : [schema.type ?? meant]
        .flat()
        .map((type: unknown) => shapeOfType(type, schema, trail, reading));
  return shapes.map((shape) => shape && annotated(shape, schema));
}

function annotated(shape: Shape, schema: Schema): Shape {
  const { description, title, examples, example, nullable = schema["x-nullable"] } = schema;
  const words = [description, title].find((each) => typeof each === "string");
  return {
    ...shape,
    optional: shape.optional || nullable === true,
    description: words ?? shape.description,
    example: toList(examples)[0] ?? example ?? shape.example,
  };
}

export function readSchema(
  given: unknown,
  reading: Reading,
  trail: Trail = { open: new Set(), depth: 0 },
): Shape {
  const open = new Set<unknown>();
  const schema = flatten(given, open, reading, trail.open);
  if (!schema) return UNKNOWN;
  const inner = { ...trail, open: new Set([...trail.open, ...open]) };
  return annotated(unite(choicesOf(schema, inner, reading)), schema);
}
