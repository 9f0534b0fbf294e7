// The options of the features `logic` and `fields`, each checked and written into the settings.
import { BoundedCache } from "../cache";
import { invalidOption, quote } from "../errors";
import { defaultLimits } from "../limits";
import { fieldsResolver, type FieldRules } from "../resolve/fields";
import type { Lookup, Resolver } from "../resolve/resolve";
import type { Syntax } from "../syntax/cursor";
import type { PlaceholderNode } from "../syntax/nodes";
import { parseTemplate } from "../syntax/parse";
import { ANY_ITEM, usesIn, type Path, type Use } from "../syntax/uses";
import { asText, expectBoolean, expectObject } from "./expect";
import type { FeatureOption } from "./options";
import type { Setters, Settings } from "./settings";

export const logicSetters: Partial<Setters<FeatureOption>> = {
  templates(draft, given, name) {
    for (const [key, text] of Object.entries(expectObject(given, name))) {
      if (typeof text !== "string") invalidOption(`${name}.${key}`, "a string");
    }
    draft.templates = { ...draft.templates, ...given };
  },
  isolate(draft, value, name) {
    draft.isolate = expectBoolean(value, name);
  },
};

/** No path holds these, so they can frame one for the parser. */
const BARE_PATH: Syntax = {
  open: "\x01",
  close: "\x02",
  doublesCloser: true,
  keepMalformed: true,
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

const usesByTemplate = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<PlaceholderNode, Use>>();

function resolverFor(lookups: readonly Lookup[], settings: Settings): Resolver {
  const uses =
    usesByTemplate.get(lookups) ??
    new Map(
      usesIn(
        lookups.map(({ node }) => node),
        settings.limits,
      ).map((use) => [use.node, use]),
    );
  usesByTemplate.set(lookups, uses);
  return fieldsResolver(uses, settings as FieldRules);
}

export const fieldsSetters: Partial<Setters<FeatureOption>> = {
  fields(draft, given, name) {
    if (!Array.isArray(given)) invalidOption(name, "a list of paths");
    draft.fields = given
      .map(asText)
      .map((field) => paths.get(field) ?? paths.keep(field, readPath(field)));
    draft.resolverFor = resolverFor;
  },
};
