// The option `fields`: its paths, which the parser reads, and their kinds.
import { BoundedCache, obtain } from "../base/cache";
import { invalidOption, quote } from "../base/errors";
import { asText, expectBoolean, expectWord } from "../base/expect";
import { defaultLimits } from "../base/limits";
import { parseTemplate } from "../parse/parse";
import type { ParseRules } from "../parse/states/cursor";
import { ANY_ITEM, printPath, type Path } from "../parse/uses";
import {
  FIELD_KINDS,
  NARROW_KINDS,
  type DeclaredKind,
  type FieldDescription,
} from "../render/field-kinds";
import type { Rows } from "../render/types";
import { isObject, tagOf } from "../resolve/kinds";

/** No path holds these, so they can frame one for the parser. */
const BARE_PATH: ParseRules = {
  open: "\x01",
  close: "\x02",
  doublesCloser: true,
  keepMalformed: true,
  trimBlocks: false,
  limits: defaultLimits,
};
const ITEM_MARK = "\x03";

const paths = /* @__PURE__ */ new BoundedCache<string, Path>(1000);

function readPath(field: string): Path {
  const [node, extra] = parseTemplate(
    `\x01${field.replaceAll("[]", `[${ITEM_MARK}]`)}\x02`,
    BARE_PATH,
  );
  if (
    extra ||
    node?.type !== "placeholder" ||
    node.scope !== "root" ||
    node.format ||
    node.alignment ||
    node.keys.includes("*")
  ) {
    invalidOption(
      "fields",
      `a list of paths such as user.name or lines[].sku, not ${quote(field)}`,
    );
  }
  return node.keys.map((key) => (key === ITEM_MARK ? ANY_ITEM : key));
}

export function toFieldPath(field: string): Path {
  return obtain(paths, field, readPath);
}

export interface Declaration {
  /** Its path, as the option spells it. */
  readonly name: string;
  readonly path: Path;
  readonly kind: DeclaredKind;
  /** Undefined for a field that has only a kind. A render reads no more of it than `optional`. */
  readonly given: Partial<FieldDescription> | undefined;
  /** For a made value of no one kind, that it has a text all the same. */
  readonly isPrintable?: true | undefined;
}

export function declarationsIn(fields: object): Declaration[] {
  const kinds = [...FIELD_KINDS, ...Object.keys(NARROW_KINDS)] as DeclaredKind[];
  return Object.entries(fields).map(([name, entry]: [string, unknown]) => {
    const given: Declaration["given"] = isObject(entry) ? entry : undefined;
    const kind = expectWord(given?.kind ?? entry, `fields.${name}`, kinds);
    return { name, path: toFieldPath(name), kind, given };
  });
}

/** Gives each path that has a named field beneath it, as `lines` has `lines[].sku`. */
function holdersAmong(all: readonly Declaration[]): Set<string> {
  const owners = all.map(({ path }) =>
    path.slice(
      0,
      path.findLastIndex((key) => key !== ANY_ITEM),
    ),
  );
  return new Set(owners.flatMap((path) => path.map((_, at) => printPath(path.slice(0, at + 1)))));
}

export const readFields: NonNullable<Rows["readFields"]> = (option) => {
  if (Array.isArray(option)) {
    const fields = option.map(asText).map(toFieldPath);
    return { fields, described: undefined, fieldKinds: undefined };
  }
  if (tagOf(option) !== "Object") {
    invalidOption("fields", "a list of paths, or an object with the kind of each");
  }
  const all = declarationsIn(option);
  const described = all.filter(({ given }) => given);
  const holders = holdersAmong(described.length ? all : []);
  // An object or a list may be described only to call it optional, which must not open the rest of it.
  const shown = all.filter(
    ({ path, kind, given }) =>
      !(given && (kind === "any" || kind === "list") && holders.has(printPath(path))),
  );
  // The items of a `list` may be printed whole, so one of them may be picked by its place.
  const items = shown.flatMap(({ path, kind }) => (kind === "list" ? [[...path, ANY_ITEM]] : []));
  return {
    fields: [...shown.map(({ path }) => path), ...items],
    described: described[0] && {
      fields: described.map(({ path }) => path),
      entries: described.map(({ name, kind, given }) => ({
        kind,
        optional: expectBoolean(given!.optional ?? false, `fields.${name}.optional`),
      })),
    },
    fieldKinds: { ...option },
  };
};
