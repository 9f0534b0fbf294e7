// The box Fields, and the fields that the box Data shows there to be.
import { fieldsOf } from "format-with/editor";

/** Splits at commas and line breaks, but not at one inside a quoted name. */
const ENTRY = /(?:"(?:\\.|[^"\\])*"|[^,\n])+/g;

/** Reads `total: number, phone: text?`, where `?` marks a field as optional. Each field that has a kind is described. */
function fromList(text) {
  const entries = (text.match(ENTRY) ?? []).filter((entry) => entry.trim());
  return Object.fromEntries(
    entries.map((entry) => {
      const [, path, kind = "any", mark] = /^\s*(.*?)\s*(?::\s*(\w+))?\s*(\?)?\s*$/.exec(entry);
      return [path, kind === "any" && !mark ? kind : { kind, optional: !!mark }];
    }),
  );
}

const isJson = (text) => text.trimStart().startsWith("{");

/** The option `fields`: from a list, from the option itself as JSON, or from a JSON Schema. */
export function toFields(text) {
  if (!isJson(text)) return fromList(text);
  const json = JSON.parse(text);
  return json.$schema || json.type === "object" ? fieldsOf(json) : json;
}

function kindOf(value) {
  if (typeof value !== "string") return value === null ? "any?" : typeof value;
  if (/^\d{4}-\d\d-\d\d($|T)/.test(value)) return "date";
  return /^PT?\d+[DHMS]/.test(value) ? "duration" : "text";
}

function* entriesIn(value, path) {
  if (Array.isArray(value)) {
    if (value.every((item) => typeof item !== "object")) {
      yield [path || "[]", path ? "list" : "any"];
    }
    for (const item of value) yield* entriesIn(item, `${path}[]`);
  } else if (typeof value === "object" && value) {
    for (const [key, inner] of Object.entries(value)) {
      const isPlain = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(key);
      yield* entriesIn(
        inner,
        isPlain ? (path ? `${path}.${key}` : key) : `${path}[${JSON.stringify(key)}]`,
      );
    }
  } else yield [path || "0", kindOf(value)];
}

/** The kind of each path that this data has. */
export function kindsIn(data) {
  return new Map(entriesIn(data, ""));
}

const DATE_PARTS = ["Year", "Month", "Day", "Hour", "Minute", "Second"];
const TAGS = ["b", "/b", "i", "/i"];

/** These stand in for an empty Fields, so that a misspelt name is marked. Between angle brackets, a tag is a path too. */
export function pathsIn(data, hasTags) {
  const paths = [...kindsIn(data)].flatMap(([path, kind]) =>
    kind === "date" ? [path, ...DATE_PARTS.map((part) => `${path}.${part}`)] : path,
  );
  return [...paths, ...(hasTags ? TAGS : [])];
}

/** The text of Fields with one more entry; undefined for a schema, which is not ours to rewrite. */
export function withField(text, path, kind) {
  if (!isJson(text)) return `${text.trimEnd().replace(/,$/, "")}, ${path}: ${kind}`;
  const json = JSON.parse(text);
  const entry = { kind: kind.replace("?", ""), ...(kind.endsWith("?") && { optional: true }) };
  return json.$schema || json.type === "object"
    ? undefined
    : JSON.stringify({ ...json, [path]: entry }, null, 2);
}
