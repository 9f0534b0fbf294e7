// The option `fields`, from a schema.
import { attempt, FormatWithError } from "../../base/errors";
import { spellKeys } from "../../check/fixes/spell-path";
import { toFieldPath } from "../../options/read-fields";
import { ANY_ITEM, type Path, type PathKey } from "../../parse/uses";
import type { FieldDescription } from "../../render/field-kinds";
import { readSchema } from "./read-schema";
import type { Shape } from "./shape";
import { toJsonSchema } from "./standard";

const DEEPEST = 16;
const MOST_READ = 20_000;

/** Schemas that refer to each other have endless paths, so such a one is described to fewer levels. */
function shapeOf(root: unknown): Shape {
  for (let deepest = DEEPEST; ; deepest--) {
    const reading = { root, deepest, left: deepest > 1 ? MOST_READ : Infinity };
    const shape = readSchema(root, reading);
    if (reading.left >= 0) return shape;
  }
}

/** Gives the name of a field with one more key, or undefined for a key that the option `fields` cannot spell. */
function nameWith(start: string, key: PathKey): string | undefined {
  if (key === ANY_ITEM) return `${start}[]`;
  const isRead = (name: string): boolean => {
    const path: Path | FormatWithError = attempt(() => toFieldPath(name));
    return !(path instanceof FormatWithError) && `${path.at(-1)}` === `${key}`;
  };
  return [spellKeys([key], false, !!start), `[${JSON.stringify(key)}]`]
    .map((each) => start + each)
    .find(isRead);
}

function isLeaf({ members, items }: Shape): boolean {
  return !members && (!items || isLeaf(items));
}

function* entriesOf(shape: Shape, name: string): Generator<[string, FieldDescription]> {
  const { members = [], items, kind, optional, ...rest } = shape;
  const stated = Object.entries({ optional: optional || undefined, ...rest }).filter(
    ([, each]) => each !== undefined,
  );
  // What holds fields needs an entry only where there is more to say of it.
  if (name && (stated.length || isLeaf(shape))) {
    yield [name, { kind, ...Object.fromEntries(stated) }];
  }
  for (const [key, inner] of items ? [[ANY_ITEM, items] as const] : members) {
    const longer = nameWith(name, key);
    if (longer) yield* entriesOf(inner, longer);
  }
}

/** Described fields, from a JSON Schema or from a Standard JSON Schema such as Zod's. What it cannot describe has the kind `any`. */
export function fieldsOf(schema: object | boolean): Record<string, FieldDescription> {
  return Object.fromEntries(entriesOf(shapeOf(toJsonSchema(schema)), ""));
}
