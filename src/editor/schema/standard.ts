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
    readonly _zod: { readonly def: { readonly type: string; readonly local?: boolean } };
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
    const { type, local } = zodSchema._zod.def;
    // Zod gives no format to a date and time that may lack its offset.
    Object.assign(jsonSchema, local ? { format: "date-time-local" } : BEYOND_JSON[type]);
  },
};

/** A plain JSON Schema is given back as it is. A library's is asked for its output, which is the data after parsing. */
export function toJsonSchema(schema: unknown): unknown {
  if (typeof schema === "boolean") return schema;
  // ArkType's schemas are functions.
  if (Array.isArray(schema) || !(isObject(schema) || typeof schema === "function")) {
    invalidOption("schema", "a JSON Schema, or a Standard JSON Schema such as Zod's");
  }
  if (!("~standard" in schema)) return schema;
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
