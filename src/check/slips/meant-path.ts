// What an author meant by a path that is not among the fields. In doubt, nothing.
import { quote } from "../../base/errors";
import { closestTo, isSlipFor } from "../../base/suggest";
import { takenBy } from "../../parse/blocks";
import { ANY_ITEM, printPath, type Path, type Use } from "../../parse/uses";
import { listedIndexOf } from "../../render/fields";
import type { Settings } from "../../render/types";
import { hasOwn } from "../../resolve/kinds";
import { reachablePaths, spellPath } from "../fixes/spell-path";
import { kindOfPath } from "../kinds/kinds";

interface Candidate {
  /** Its names alone, with a dot before each. */
  readonly names: string;
  /** As it is written at that place. Undefined for an item's field outside its list. */
  readonly spelling: string | undefined;
}

function namesOf(path: Path): string {
  return `.${printPath(path.filter((key) => typeof key === "string"))}`;
}

function candidatesFor({ node, path = [], around }: Use, settings: Settings): Candidate[] {
  const isTight = !!node.role || takenBy(node.block) === "truth";
  const withIndexes = (listed: Path): Path =>
    listed.map((key, at) => (key === ANY_ITEM && typeof path[at] === "number" ? path[at] : key));
  return reachablePaths(settings.fields ?? [])
    .filter((each) => takenBy(node.block) !== "list" || kindOfPath(each, settings).isList)
    .map((each) => ({
      names: namesOf(each),
      spelling: spellPath(withIndexes(each), around, isTight),
    }));
}

/** After `is`, these ask whether there is a value. In quotes they would never match. */
const NO_TEXT = /^(nothing|(un)?set|missing|present|absent|defined|filled|given|known|yes|no)$/i;

function isAfterTest({ node }: Use, before: string): boolean {
  return (
    !!node.role && /^[\p{L}\p{N}_-]+$/u.test(node.path) && /\b(is|is not|has)\s+$/.test(before)
  );
}

const SUMS: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "divide",
};

/** `before` is the end of the text before it. A reading is undefined where it cannot be written at that place. */
export function pathsMeantBy(use: Use, before: string, settings: Settings): (string | undefined)[] {
  const { path, keys, role } = use.node;
  // Inside a list that is itself misspelt, the problem is the list's.
  if (use.walked && listedIndexOf(use.path!.slice(0, use.walked), settings, true) < 0) return [];
  // What holds fields is spelt right.
  if (listedIndexOf(use.path!, settings, true) >= 0) return [];
  const candidates = candidatesFor(use, settings);
  const spellings = [
    ...candidates.flatMap(({ spelling }) => spelling ?? []),
    ...Array.from(use.around.names.keys(), String),
  ];
  if (spellings.includes(path)) return [];
  const closest = closestTo(path, spellings);
  const typed = namesOf(keys);
  const readings = new Set([
    ...(closest && isSlipFor(path, closest) ? [closest] : []),
    ...candidates
      .filter(({ names }) => names.endsWith(typed) || names === `.${path}`)
      .map(({ spelling }) => spelling),
  ]);
  if (!role && !use.node.block && hasOwn(settings.templates ?? {}, path)) readings.add(`@${path}`);
  if (isAfterTest(use, before)) {
    readings.add(NO_TEXT.test(path) ? undefined : quote(path));
  }
  if (readings.size) return [...readings];
  const [, start = "", mark, rest = ""] = /^(.+?) *([|; ]|\.(?=count$))\s*(\w+)$/.exec(path) ?? [];
  if (!spellings.includes(start)) return [];
  return mark === "." ? [`${start}.length`] : role ? [] : [`${start}:${rest}`];
}

/** The end of a message that gives what `pathsMeantBy` found. Undefined leaves it to the closest field. */
export function adviceFor(
  use: Use,
  before: string,
  readings: readonly (string | undefined)[],
  { open, close }: Settings,
): string | undefined {
  const { path, role } = use.node;
  if (isAfterTest(use, before) && NO_TEXT.test(path)) {
    return "; to test for yes or for a value, write the field's name alone, and for no or none put not before it";
  }
  const [, left, sign, right = ""] = /^([\w.]+) *([+*/]| - ) *([\w.]+)$/.exec(path) ?? [];
  if (sign && !role) {
    const argument = /^\d/.test(right) ? right : open + right + close;
    return `; for a sum, write ${left}:${SUMS[sign.trim()]}(${argument})`;
  }
  const [first] = readings;
  if (readings.length === 1 && first?.startsWith('"')) {
    return `; if it is text, put it in quotes, as ${first}`;
  }
  const paths = readings.flatMap((each) => (each && !each.startsWith('"') ? each : []));
  const named = paths.slice(0, 3).map((path) => (path.includes('"') ? path : quote(path)));
  if (named.length) return `; did you mean ${named.join(" or ")}?`;
  // The closest field would be spelt from the root, and not as it is written here.
  return use.isNamed ? "" : undefined;
}
