// Fields from real Zod and from plain JSON Schemas, and data from fields.
import Ajv from "ajv";
import { z } from "zod";
import { checkTemplate, formatWith } from "../../src";
import { fieldsOf, sampleOf } from "../../src/editor";
import { FIELDS } from "../support/described";
import { failure } from "../support/helpers";

const ANY = { kind: "any", optional: true };
const TEXT = { kind: "text" };

test.each([
  [
    z.string().nullish().describe("Mobile"),
    { a: { ...TEXT, optional: true, description: "Mobile" } },
  ],
  [
    z.enum(["paid", "open"]).nullable(),
    { a: { ...TEXT, optional: true, values: ["paid", "open"] } },
  ],
  [z.string().default("x"), { a: TEXT }],
  [z.int(), { a: { kind: "integer" } }],
  [z.int().positive(), { a: { kind: "integer", min: 1 } }],
  [z.number().nonnegative(), { a: { kind: "number", min: 0 } }],
  [z.bigint(), { a: { kind: "integer" } }],
  [z.literal([1, 2.5]), { a: { kind: "number", values: [1, 2.5] } }],
  [z.boolean(), { a: { kind: "boolean" } }],
  [z.iso.date().meta({ examples: ["2026-07-01"] }), { a: { kind: "day", example: "2026-07-01" } }],
  [z.iso.datetime({ offset: true }), { a: { kind: "instant" } }],
  [z.iso.datetime({ local: true }), { a: { kind: "date" } }],
  [z.date().optional(), { a: { kind: "instant", optional: true } }],
  [z.union([z.iso.date(), z.date()]), { a: { kind: "date" } }],
  [z.iso.datetime({ precision: -1 }), { a: { kind: "instant" } }],
  [z.number().min(0).max(1), { a: { kind: "number", min: 0, example: 0.5 } }],
  [z.iso.duration(), { a: { kind: "duration" } }],
  [z.string().meta({ format: "currency" }), { a: { kind: "currency" } }],
  [z.array(z.string()), { a: { kind: "list" }, "a[]": TEXT }],
  [z.array(z.object({ b: z.string() })), { "a[].b": TEXT }],
  [z.array(z.object({ b: z.string() })).min(1), { a: { kind: "list", min: 1 }, "a[].b": TEXT }],
  [z.object({ b: z.string() }).optional(), { a: ANY, "a.b": TEXT }],
  [z.tuple([z.string(), z.number()]), { "a[0]": TEXT, "a[1]": { kind: "number" } }],
  [z.object({ b: z.string() }).and(z.object({ c: z.string() })), { "a.b": TEXT, "a.c": TEXT }],
  [z.object({ "No. of guests": z.string() }), { 'a["No. of guests"]': TEXT }],
  [
    z.discriminatedUnion("type", [
      z.object({ type: z.literal("card"), last4: z.string() }),
      z.object({ type: z.literal("cash") }),
    ]),
    { "a.type": { ...TEXT, values: ["card", "cash"] }, "a.last4": { ...TEXT, optional: true } },
  ],
  [z.union([z.string(), z.number()]), { a: { kind: "any" } }],
  [z.record(z.string(), z.number()), { a: { kind: "any" } }],
  [z.string().transform((text) => text.length), { a: ANY }],
  [z.unknown(), { a: ANY }],
])("Zod's schema %# is described", (a, fields) => {
  expect(fieldsOf(z.object({ a }))).toEqual(fields);
});

test("a positive number is a guard, and a sample fits its schema", () => {
  const Order = z.object({
    total: z.number(),
    rate: z.number().positive(),
    at: z.iso.datetime(),
    tags: z.array(z.enum(["a"])).min(3),
  });
  const fields = fieldsOf(Order);
  expect(checkTemplate("<total:divide(<rate>)> <tags[2]>", { fields })).toEqual([]);
  expect(Order.safeParse(sampleOf(fields)).success).toBe(true);
});

const object = (properties, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});

test.each([
  [{ type: ["string", "null"], format: "date" }, { a: { kind: "day", optional: true } }],
  [
    { type: "string", nullable: true, example: "x", title: "A" },
    { a: { ...TEXT, optional: true, example: "x", description: "A" } },
  ],
  [{ enum: ["a", null] }, { a: { ...TEXT, optional: true, values: ["a"] } }],
  [
    { type: "string", format: "decimal", "x-nullable": true },
    { a: { kind: "number", optional: true } },
  ],
  [{ type: "string", writeOnly: true }, {}],
  [{ enum: ["a", 1] }, { a: { kind: "any" } }],
  [{ type: "string", format: "email" }, { a: TEXT }],
  [{ type: "integer", minimum: 0, exclusiveMinimum: true }, { a: { kind: "integer", min: 1 } }],
  [{ oneOf: [{ const: 0 }, { type: "integer", minimum: 5 }] }, { a: { kind: "integer", min: 0 } }],
  [
    { $ref: "#/definitions/day", description: "Arrival" },
    { a: { kind: "day", description: "Arrival" } },
  ],
  [
    { allOf: [{ $ref: "#/definitions/day" }], nullable: true },
    { a: { kind: "day", optional: true } },
  ],
  [{ $ref: "#/definitions/a~1b%20c" }, { a: TEXT }],
  [{ allOf: [{ properties: { b: { type: "string" } } }, { required: ["b"] }] }, { "a.b": TEXT }],
  [{ ...object({ b: { type: "string" } }), oneOf: [{ required: ["c"] }, {}] }, { "a.b": TEXT }],
  [{ type: "array" }, { a: { kind: "list" }, "a[]": ANY }],
  [{ $ref: "other.json#/day" }, { a: ANY }],
  [{ $ref: "#/definitions/none" }, { a: ANY }],
  [{ $ref: "#/definitions/loop" }, { a: ANY }],
  [true, { a: ANY }],
])("the JSON Schema %j is described", (a, fields) => {
  const definitions = {
    day: { type: "string", format: "date" },
    "a/b c": { type: "string" },
    loop: { $ref: "#/definitions/loop" },
  };
  expect(fieldsOf(object({ a }, { definitions }))).toEqual(fields);
});

test("a schema that refers to itself ends", () => {
  const Category = z.object({
    name: z.string(),
    get parent() {
      return Category.optional();
    },
  });
  const circular = object({ name: { type: "string" } });
  circular.properties.parent = circular;
  for (const schema of [Category, circular]) {
    expect(fieldsOf(schema)).toEqual({ name: TEXT, parent: ANY });
  }
});

test("schemas that all refer to each other are described to fewer levels", () => {
  const names = Array.from({ length: 20 }, (_, index) => `t${index}`);
  const refs = Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }]));
  const $defs = Object.fromEntries(
    names.map((name) => [name, object({ id: { type: "string" }, ...refs })]),
  );
  const fields = fieldsOf(object(refs, { $defs }));
  expect([fields["t19.id"], Object.keys(fields).length < 20_000]).toEqual([TEXT, true]);
});

test("any Standard JSON Schema will do", () => {
  const jsonSchema = { output: () => object({ a: { type: "string" } }) };
  expect(
    fieldsOf(Object.assign(() => {}, { "~standard": { vendor: "other", jsonSchema } })),
  ).toEqual({ a: TEXT });
});

test.each([
  ["{}", "a JSON Schema"],
  [undefined, "a JSON Schema"],
  [{ openapi: "3.1.0", components: {} }, "#/components/schemas"],
  [{ type: z.string() }, "one schema"],
  [{ "~standard": { vendor: "zod" } }, "z.toJSONSchema"],
  [{ "~standard": { jsonSchema: { output: () => JSON.parse("{") } } }, "gives no JSON Schema"],
])("case %# is no schema", (schema, words) => {
  expect(failure("invalid-option", () => fieldsOf(schema)).message).toContain(words);
});

test("a sample is valid for its JSON Schema", () => {
  const room = object({
    price: { type: "number", minimum: 5000 },
    kind: { enum: ["single", "double"] },
  });
  const schema = object({
    rooms: { type: "array", minItems: 3, items: room },
    paid: { type: "boolean" },
  });
  expect(new Ajv().validate(schema, sampleOf(fieldsOf(schema)))).toBe(true);
});

test("a sample takes each example, and renders every kind under strict", () => {
  const given = {
    a: { kind: "day", example: "2020-01-02" },
    "a.Day": "integer",
    b: { kind: "list", example: [1] },
    "c[0]": "text",
  };
  expect(sampleOf(given)).toEqual({ a: "2020-01-02", b: [1], c: ["sample c"] });
  expect(sampleOf(["user.name"])).toEqual({ user: { name: "sample name" } });
  const text =
    "<number:currency(<currency>)> <instant:zone(<zone>)|t> <day:d> <duration:c> <integer:D2> <grid> <rooms[1].name>";
  expect(formatWith(text, sampleOf(FIELDS), { fields: FIELDS, strict: true })).toBe(
    "€1,234.50 2:20 PM 3/14/2026 01:30:00 03 1234.5, 1234.5, 1234.5, 1234.5 sample name",
  );
});

test("a key such as __proto__ is a field like any other", () => {
  const fields = fieldsOf(
    JSON.parse('{"properties": {"__proto__": {"properties": {"x": {"type": "string"}}}}}'),
  );
  expect([Object.keys(sampleOf(fields)), "x" in {}]).toEqual([["__proto__"], false]);
});

test("a component of OpenAPI is read with its document", () => {
  const schemas = {
    Order: object({ guest: { $ref: "#/components/schemas/Guest" } }),
    Guest: object({ name: { type: "string" } }),
  };
  const document = { openapi: "3.1.0", components: { schemas } };
  expect(fieldsOf({ ...document, $ref: "#/components/schemas/Order" })).toEqual({
    "guest.name": TEXT,
  });
});
