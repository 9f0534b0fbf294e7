// The paths of the option `fields`, read by the parser.
import { BoundedCache, obtain } from "../base/cache";
import { invalidOption, quote } from "../base/errors";
import { defaultLimits } from "../base/limits";
import { parseTemplate } from "../parse/parse";
import type { ParseRules } from "../parse/states/cursor";
import { ANY_ITEM, type Path } from "../parse/uses";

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
