// A template as a statement with markers, and the values that go with them.
import { oncePer } from "../base/cache";
import { invalidOption } from "../base/errors";
import { expectObject, expectWord } from "../base/expect";
import { checkLimit, withinNesting } from "../base/limits";
import type { Place } from "../base/position";
import type { Format, FormatRun } from "../formats/context";
import type { Options, QueryOptions } from "../options/options";
import { toSettings } from "../options/to-settings";
import { takenBy } from "../parse/blocks";
import { branchOf } from "../parse/nodes";
import { bindNodes } from "../render/bind";
import { startIncluding } from "../render/include";
import { Parts, type Part, type TextPart } from "../render/parts";
import { boundFor, cachedProgram } from "../render/program";
import { render, startRun } from "../render/render";
import type { Program, Settings, Site, Writing } from "../render/types";
import { requireItems } from "../values/read-value";
import type { Marker } from "./dialects";
import { isList, refuseEmpty, refuseNested, toParameters, type QueryValue } from "./parameters";
import { toQueryNodes } from "./query-nodes";
import { Statement } from "./statement";

/** What `toQuery` gives. */
export interface Query {
  text: string;
  values: QueryValue[];
}

/** Stands before a placeholder's own part, and says where that is written. */
interface PlacePart extends TextPart {
  readonly place: Place;
}

interface ParametersPart extends TextPart {
  readonly parameters: readonly QueryValue[];
}

/** Every value passes through `show`, which keeps it apart and gives the render a stand-in for its text. */
class QueryParts extends Parts {
  override show(format: Format, value: unknown = null, run: FormatRun): string {
    const staysNull = value === null && !format.chain.hasDefault;
    const result = format.evaluate && !staysNull ? format.evaluate(value, run) : value;
    const part: ParametersPart = {
      type: "text",
      text: "",
      parameters: toParameters(result, value, run),
    };
    this.all.push(part);
    return "?";
  }
}

/** A list with no `each` spreads its items, so it is held to what a spread list is. */
function flatOnly({ node: { block } }: Site, usual: Writing): Writing {
  const mayBeEmpty = !!branchOf(block, "empty");
  function* itemsOf(value: unknown): Iterable<unknown> {
    let isEmpty = true;
    for (const item of requireItems(value)) {
      isEmpty = false;
      yield isList(item) ? refuseNested() : item;
    }
    if (isEmpty && !mayBeEmpty) refuseEmpty();
  }
  return { ...usual, write: (value = null, run, field) => usual.write(itemsOf(value), run, field) };
}

function rebind(site: Site, usual: Writing): Writing {
  const { block, start } = site.node;
  if (block) {
    return takenBy(block) === "list" && !branchOf(block, "each") ? flatOnly(site, usual) : usual;
  }
  return {
    takesMissing: usual.takesMissing,
    takesNull: true,
    write(value, run, field) {
      const part: PlacePart = {
        type: "text",
        text: "",
        place: { source: run.source, offset: start },
      };
      run.parts!.all.push(part);
      return usual.write(value, run, field);
    },
  };
}

const asQuery = /* @__PURE__ */ oncePer(({ source, nodes, rules }: Program): Program => {
  const own = withinNesting(() => toQueryNodes(nodes, source, rules));
  return bindNodes(source, own, { ...rules, rows: { ...rules.rows, rebind } });
});

const LEFT_OUT = "left out of toQuery";

/** Refuses the options that would put a value, or a placeholder's own text, into the statement. */
export function requireQuerySettings(settings: Settings): void {
  const { syntax, onMissing, keepMalformed, escape, isolate } = settings;
  if (syntax) invalidOption("syntax", `${LEFT_OUT}, which reads only our own`);
  if (onMissing === "keep" || keepMalformed) {
    invalidOption(
      keepMalformed ? "onMalformed" : "onMissing",
      'other than "keep" in toQuery, since the database would get the placeholder as SQL',
    );
  }
  if (escape ?? isolate) {
    invalidOption(escape ? "escape" : "isolate", `${LEFT_OUT}, which sends each value as it is`);
  }
}

export function markerOf(given: unknown = "$"): Marker {
  return expectWord(given, "marker", ["$", "?"]);
}

export function toQuerySource(
  source: string,
  data: unknown,
  options: QueryOptions = {},
  base: Settings,
): Query {
  const { marker, ...others } = expectObject(options, "options");
  const settings = toSettings(others satisfies Options, base);
  requireQuerySettings(settings);
  const statement = new Statement(markerOf(marker), settings);
  const parts = new QueryParts();
  const run = startRun(source, data, settings, parts);
  run.including = startIncluding(asQuery);
  render(asQuery(boundFor(cachedProgram(source, settings), settings)), run);

  const values: QueryValue[] = [];
  let place: Place = { source, offset: 0 };
  const written: readonly (Part | PlacePart | ParametersPart)[] = parts.all;
  for (const part of written) {
    if ("place" in part) place = part.place;
    else if ("parameters" in part) {
      statement.addMarkers(part.parameters.length, place);
      for (const each of part.parameters) values.push(each);
    } else if (part.type === "text") statement.addText(part.text);
  }
  checkLimit(settings.limits, "output", statement.text.length);
  statement.requireSound(source);
  return { text: statement.text, values };
}
