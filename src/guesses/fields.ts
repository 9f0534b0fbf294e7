// Why the option `fields` does not allow a path.
import { quote } from "../base/errors";
import { closestTo, didYouMean } from "../base/suggest";
import { FROM_DATA } from "../formats/item-reads";
import { ANY_ITEM, isMade, printPath, type Path, type Use } from "../parse/uses";
import { notAmongFields, spellListed, unlistedItemPath, type FieldRules } from "../render/fields";
import { clockMeantBy, slipInPath } from "./paths";

function suggestField(name: string, use: Use, fields: readonly Path[], isInList: boolean): string {
  const names = fields.map(printPath);
  const closest = closestTo(name, [...Array.from(use.around.names.keys(), String), ...names]);
  if (closest === undefined) return "";
  const isOfItem = !isInList && fields[names.indexOf(closest)]?.includes(ANY_ITEM);
  return didYouMean(closest) + (isOfItem ? " That is read inside list each" : "");
}

/** `advice` stands in place of the closest field. */
export function describeForbidden(use: Use, rules: FieldRules, advice?: string): string {
  const path = unlistedItemPath(use, rules) ?? use.path!;
  const name = printPath(path);
  const slip = slipInPath(use.node, rules);
  if (slip) return slip.message;
  if (path !== use.path && /\s(over|under|from|upto|is|has)\s|[<>=]/.test(name)) {
    return "where takes a field, or a field and the value that it must have; for any other test, put an if inside list each";
  }
  if (isMade(path)) {
    return `${quote(use.node.path)} reads a field of a value that steps have made, which has none`;
  }
  if (path.at(-1) === FROM_DATA) return "Name the items' field as it is, and not by a placeholder";
  if (spellListed(path, "walk", rules) && spellListed([...path, ANY_ITEM], "print", rules)) {
    return `Only the items of ${quote(name)} are among the fields; show them with list`;
  }
  if (spellListed(path, "test", rules)) {
    const ofList = spellListed(path, "walk", rules)
      ? " inside list each, or count it with .length"
      : "";
    return `${quote(name || ".")} holds fields, and cannot itself be shown; name one of them${ofList}`;
  }
  return (
    notAmongFields(name) +
    (clockMeantBy(name) ?? advice ?? suggestField(name, use, rules.fields!, path !== use.path))
  );
}
