// A JSON Schema from a library's schema, by the interface Standard JSON Schema.
import { FormatWithError, invalidOption } from "../../base/errors";
import { isObject } from "../../resolve/kinds";

interface Standard {
  readonly vendor?: string;
  readonly jsonSchema?: { readonly output?: (options: object) => unknown };
}

/** What Zod hands to its option `override`. */
interface ZodContext {
  readonly zodSchema: {
    readonly _zod: {
      readonly def: { readonly type: string; readonly format?: string; readonly local?: boolean };
    };
  };
  readonly jsonSchema: object;
}

/** JSON has no Date and no bigint, but a render takes both. */
const BEYOND_JSON: Readonly<Record<string, object>> = {
  date: { type: "string", format: "date-time" },
  bigint: { type: "integer" },
};

/** By default Zod refuses a whole schema for one part that JSON cannot hold. */
const FOR_ZOD = {
  unrepresentable: "any",
  override({ zodSchema, jsonSchema }: ZodContext): void {
    const { type, format, local } = zodSchema._zod.def;
    // Zod gives no format to a date and time that may lack its offset or its seconds.
    const dateTime = { format: local ? "date-time-local" : "date-time" };
    Object.assign(jsonSchema, format === "datetime" ? dateTime : BEYOND_JSON[type]);
  },
};

const KEYWORDS = ["type", "properties", "items", "$ref", "$schema", "allOf", "anyOf", "oneOf"];

/** An OpenAPI document, or the `shape` of a Zod object, would give no fields in silence. */
function requireSchema(schema: object): object {
  const keys = Object.keys(schema);
  const holdsSchemas = Object.values(schema).some((each) => isObject(each) && "~standard" in each);
  if (!holdsSchemas && (!keys.length || keys.some((key) => KEYWORDS.includes(key)))) return schema;
  const inDocument = '{ ...document, $ref: "#/components/schemas/Order" }';
  invalidOption(
    "schema",
    `one schema, and not an object that holds some; in OpenAPI, pass ${inDocument}`,
  );
}

/** A plain JSON Schema is given back as it is. A library's is asked for its output, which is the data after parsing. */
export function toJsonSchema(schema: unknown): unknown {
  if (typeof schema === "boolean") return schema;
  // ArkType's schemas are functions.
  if (Array.isArray(schema) || !(isObject(schema) || typeof schema === "function")) {
    invalidOption("schema", "a JSON Schema, or a Standard JSON Schema such as Zod's");
  }
  if (!("~standard" in schema)) return requireSchema(schema);
  const { vendor, jsonSchema } = schema["~standard"] as Standard;
  if (!jsonSchema?.output) {
    invalidOption(
      "schema",
      "turned into a JSON Schema first, since it cannot do that itself; for Zod, pass z.toJSONSchema(schema)",
    );
  }
  try {
    return jsonSchema.output({
      target: "draft-2020-12",
      ...(vendor === "zod" && { libraryOptions: FOR_ZOD }),
    });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new FormatWithError(
      "invalid-option",
      `The schema gives no JSON Schema: ${reason}`,
      undefined,
      { cause },
    );
  }
}
