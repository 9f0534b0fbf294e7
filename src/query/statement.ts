// The text of a query as it is put together, and the check that each of its markers is one to every database.
import { remember } from "../base/cache";
import { FormatWithError, quote } from "../base/errors";
import type { Place } from "../base/position";
import type { Delimiters } from "../parse/scanner";
import {
  dialectsFor,
  hiddenIn,
  rangeAround,
  type Dialect,
  type Marker,
  type Range,
} from "./dialects";

export function refuseTemplate(message: string, place: Place): never {
  throw new FormatWithError("invalid-template", message, place);
}

/** The markers of one placeholder. */
interface Hole {
  readonly range: Range;
  readonly place: Place;
}

const dialects = /* @__PURE__ */ new Map<Marker, readonly Dialect[]>();

/** A database would read these as a part of the marker, as in `$11` and `??`. */
const JOINS_MARKER = /[\w$?\x80-\uffff]/;

/** What a driver takes for a marker. Under `$`, a `?` is PostgreSQL's operator, unless it stands where a value would. */
const OWN_MARKERS: Readonly<Record<Marker, RegExp>> = {
  $: /(?<![\w$])\$\d+|(?<=[=<>(,] *)\?/g,
  "?": /\?\d*|(?<![\w$:@])[$:@]\w+/g,
};

/** Most statements have none of these, and need no reading. */
const MAY_HIDE = /['"`#[$?:@]|--|\/\*/;

const STARTS_SORT_KEY =
  /\b(order|group|partition)\s+by\s+((?!.*\b(limit|select)\b)[\w\s.,"`]*,\s*)?$/is;
const ENDS_SORT_KEY = /^\s*($|[,);]|(asc|desc|nulls|limit|offset|having|order|collate|for)\b)/i;
const REACH = 200;

function chooseName({ open, close }: Delimiters): string {
  return `choose one with ${open}column:select name[name] other[id]${close}`;
}

function whyHidden(opener: string, isByAll: boolean, delimiters: Delimiters): string {
  const name = `${delimiters.open}name${delimiters.close}`;
  if (opener === "#") {
    return "in a comment that starts at #; start a new line before the placeholder";
  }
  if (opener === "-" || opener === "/") return "in a comment; take it out, or end the comment";
  if (opener === "$") return "between dollar quotes, where no value can be passed; put it outside";
  if (opener === "[") {
    return `in a name between brackets; write an array as array[${name}], under the marker "$"`;
  }
  if (opener === "`" || (opener === '"' && isByAll)) {
    return `in a quoted name, and a name cannot be a parameter; ${chooseName(delimiters)}`;
  }
  return isByAll
    ? `in quotes; drop them, and join any other text to it, as in '%' || ${name} || '%' or concat('%', ${name}, '%')`
    : "in quotes, since dialects disagree about a backslash or a quote before it; pass that text as a value, or write escape '!'";
}

export class Statement {
  text = "";
  #count = 0;
  #mayHide = false;
  readonly #holes: Hole[] = [];

  constructor(
    readonly marker: Marker,
    readonly delimiters: Delimiters,
  ) {}

  addText(text: string): void {
    // The two characters of `--` may come from two branches.
    this.#mayHide ||= MAY_HIDE.test(text) || /^[-*]/.test(text);
    this.text += text;
  }

  addMarkers(count: number, place: Place): void {
    const start = this.text.length;
    for (let index = 0; index < count; index++) {
      this.text += (index ? ", " : "") + (this.marker === "$" ? `$${++this.#count}` : "?");
    }
    this.#holes.push({ range: [start, this.text.length], place });
  }

  /** Throws where a database would see fewer markers than were added, or more. `source` is the template. */
  requireSound(source: string): void {
    if (this.#mayHide) {
      const all = remember(dialects, this.marker, () => dialectsFor(this.marker));
      const readings = all.map((dialect) => ({ dialect, hidden: hiddenIn(this.text, dialect) }));
      for (const hole of this.#holes) this.#requireSeen(hole, readings);
      this.#refuseOwnMarkers(readings, source);
    }
    for (const hole of this.#holes) {
      this.#requireApart(hole);
      this.#refuseAsColumn(hole);
    }
  }

  /** A database sorts by the parameter, which is the same for every row, and says nothing. */
  #refuseAsColumn({ range: [start, end], place }: Hole): void {
    const isAlone = ENDS_SORT_KEY.test(this.text.slice(end, end + REACH));
    if (!isAlone || !STARTS_SORT_KEY.test(this.text.slice(Math.max(start - REACH, 0), start))) {
      return;
    }
    refuseTemplate(
      `A parameter names no column, so this would do nothing; ${chooseName(this.delimiters)}`,
      place,
    );
  }

  #requireApart({ range: [start, end], place }: Hole): void {
    if (!JOINS_MARKER.test(this.text.charAt(start - 1) + this.text.charAt(end))) return;
    const remedy =
      this.text[start - 1] === "$"
        ? "drop the $ before it"
        : "put a space between them. A value cannot be a part of a name or of a number";
    refuseTemplate(`This placeholder touches the SQL beside it; ${remedy}`, place);
  }

  #requireSeen(hole: Hole, readings: readonly Reading[]): void {
    const around = readings.map(({ hidden }) => rangeAround(hole.range[0], hidden));
    const first = around.findIndex(Boolean);
    if (first < 0) return;
    // The habit `${name}` opens a dollar quote, and has a plainer remedy.
    if (this.text[hole.range[0] - 1] === "$") this.#requireApart(hole);
    const isByAll = around.every(Boolean);
    const who = isByAll
      ? "This placeholder stands"
      : `To ${readings[first]!.dialect.name}, this placeholder stands`;
    const why = whyHidden(this.text[around[first]![0]]!, isByAll, this.delimiters);
    refuseTemplate(`${who} ${why}`, hole.place);
  }

  #refuseOwnMarkers(readings: readonly Reading[], source: string): void {
    const ours = this.#holes.map(({ range }) => range);
    const { open, close } = this.delimiters;
    for (const { 0: found, index } of this.text.matchAll(OWN_MARKERS[this.marker])) {
      const isSeen = ({ dialect, hidden }: Reading): boolean =>
        dialect.marker === this.marker && !rangeAround(index, hidden);
      if (rangeAround(index, ours) || !readings.some(isSeen)) continue;
      const before = /[ \w=(,]{0,12}$/.exec(this.text.slice(Math.max(index - 12, 0), index))![0];
      const near = source.indexOf(before + found);
      refuseTemplate(
        `The template has a marker of its own, ${quote(found)}, which would take another's value; write a placeholder, such as ${open}name${close}${found[0] === "@" ? ", or MySQL's variable as @`name`" : ""}`,
        { source, offset: near < 0 ? Math.max(source.indexOf(found), 0) : near + before.length },
      );
    }
  }
}

/** A statement as one dialect reads it. */
interface Reading {
  readonly dialect: Dialect;
  readonly hidden: readonly Range[];
}
