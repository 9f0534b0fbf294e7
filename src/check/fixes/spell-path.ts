// How the listed fields, and their values, are written at one place of a template.
import { isKeyword } from "../../parse/nodes";
import { isInName } from "../../parse/states/condition";
import { isNameCharacter } from "../../parse/states/path";
import { ANY_ITEM, isMade, printPath, type Path, type Surroundings } from "../../parse/uses";

/** A name with a space is sound in a placeholder, and not in a condition. */
export function spellKeys(keys: Path, isTight: boolean, hasStart: boolean): string {
  const spelt = keys.map((key, index) => {
    if (typeof key === "number") return index || hasStart ? `[${key}]` : `${key}`;
    const name = key ?? "";
    const isPlain =
      [...name].every(isTight ? isInName : isNameCharacter) &&
      !(isTight ? /^\d/ : /^\s|\s$/).test(name) &&
      !/[<>{}"']/.test(name);
    if (!isPlain || !name) return `[${JSON.stringify(name)}]`;
    return index || hasStart ? `.${name}` : name;
  });
  return spelt.join("");
}

/** What is left of `path` beneath `base`, unless it goes through a list. */
function beneath(path: Path, base: Path | undefined): Path | undefined {
  const isWithin = base?.every(
    (key, index) => key === path[index] || (path[index] === ANY_ITEM && typeof key === "number"),
  );
  const rest = isWithin ? path.slice(base!.length) : undefined;
  return rest?.includes(ANY_ITEM) ? undefined : rest;
}

/** Each field, and each list on the way to one. */
export function reachablePaths(fields: readonly Path[]): Path[] {
  const paths = fields.flatMap((path) => [
    ...path.flatMap((key, index) => (key === ANY_ITEM && index ? [path.slice(0, index)] : [])),
    path,
  ]);
  return [...new Map(paths.map((path) => [printPath(path), path])).values()];
}

/** By the innermost name that leads to it, if one does. */
export function spellByName(
  path: Path,
  { names }: Surroundings,
  isTight: boolean,
): string | undefined {
  for (const [name, base] of [...names].reverse()) {
    const rest = beneath(path, base);
    if (rest) return `${name}${spellKeys(rest, isTight, true)}`;
  }
  return undefined;
}

/** From the root, by a name, or from the block's own value. Undefined where none of these leads to it. */
export function spellPath(path: Path, around: Surroundings, isTight: boolean): string | undefined {
  const isFromRoot = beneath(path, []) && !isMade(path);
  if (isFromRoot && !around.names.has(path[0]!)) return spellKeys(path, isTight, false);
  const own = !isFromRoot && beneath(path, around.current);
  return (
    spellByName(path, around, isTight) ?? (own ? `.${spellKeys(own, isTight, false)}` : undefined)
  );
}

/** Spells a value as a label of `select`, in quotes where it is no plain word or would be a keyword. */
export function spellLabel(label: string): string {
  const isPlain = /^[\p{L}\p{N}_.-]+$/u.test(label) && !isKeyword({ label, quoted: false });
  return isPlain ? label : JSON.stringify(label);
}
