// The edits that put texts into a JSON or YAML file, and leave every other line as it is.
import { groupBy } from "../../base/group-by";
import type { Dialect, Edit, Entry, Place, Spot, Wanted, WantedGroup } from "./types";

/** The names of a group's members in the order that they should have, by the path of that group. */
export type OrderOf = (path: readonly string[]) => readonly string[];

type Member = readonly [name: string, wanted: Wanted];

/** What may follow a member on its line: a comma, and comments. */
const REST_OF_LINE = /^(\s*,)?(?:[ \t]*\/\*[^]*?\*\/)*[ \t]*(?:(?:\/\/|#).*)?(?=\r?\n|$)/;

/** A list has an empty text in each place that is not yet translated. */
function itemsOf({ members }: WantedGroup, from: number): Member[] {
  const length = Math.max(...Array.from(members.keys(), Number)) + 1 - from;
  return Array.from({ length }, (_, index) => [
    `${from + index}`,
    members.get(`${from + index}`) ?? "",
  ]);
}

function lineUpTo(text: string, offset: number): string {
  return text.slice(offset && text.lastIndexOf("\n", offset - 1) + 1, offset);
}

class Merger {
  readonly edits: Edit[] = [];
  readonly #text: string;
  readonly #dialect: Dialect;
  readonly #orderOf: OrderOf;
  readonly #step: string;

  constructor(text: string, dialect: Dialect, orderOf: OrderOf, step: string) {
    [this.#text, this.#dialect, this.#orderOf, this.#step] = [text, dialect, orderOf, step];
  }

  #insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }

  #before(offset: number): string {
    return lineUpTo(this.#text, offset);
  }

  #indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.#before(offset))![0];
  }

  #placeAt(indent: string): Place {
    return { indent, step: this.#step };
  }

  #inOrder(group: WantedGroup, path: readonly string[]): Member[] {
    if (group.isList) return itemsOf(group, 0);
    const places = new Map(this.#orderOf(path).map((name, index) => [name, index]));
    return [...group.members].sort(
      ([one], [other]) => (places.get(one) ?? 0) - (places.get(other) ?? 0),
    );
  }

  /** With no `indent`, it is written on one line. */
  flowValue(wanted: Wanted, path: readonly string[], indent: string | undefined): string {
    if (typeof wanted === "string") {
      return this.#dialect.spell(wanted, this.#placeAt(""), { written: "", isFlow: true });
    }
    const inner = indent === undefined ? undefined : indent + this.#step;
    const members = this.#inOrder(wanted, path).map((each) =>
      this.#flowMember(each, wanted.isList, path, inner),
    );
    const [open, close] = wanted.isList ? "[]" : "{}";
    return inner === undefined
      ? `${open}${members.join(", ")}${close}`
      : `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  #flowMember(
    [name, wanted]: Member,
    isItem: boolean,
    path: readonly string[],
    indent: string | undefined,
  ): string {
    return (
      (isItem ? "" : `${JSON.stringify(name)}: `) + this.flowValue(wanted, [...path, name], indent)
    );
  }

  /** A group's members, each on lines of its own that start with a line break. */
  blockLines(group: WantedGroup, path: readonly string[], indent: string): string {
    return this.#inOrder(group, path)
      .map((each) => `\n${indent}${this.#blockMember(each, group.isList, path, indent)}`)
      .join("");
  }

  #blockMember(
    [name, wanted]: Member,
    isItem: boolean,
    path: readonly string[],
    indent: string,
  ): string {
    const head = isItem ? "-" : `${this.#dialect.spellName(name)}:`;
    if (typeof wanted === "string") {
      return `${head} ${this.#dialect.spell(wanted, this.#placeAt(indent))}`;
    }
    if (isItem) return `- ${this.blockLines(wanted, [...path, name], `${indent}  `).trimStart()}`;
    return head + this.blockLines(wanted, [...path, name], indent + this.#step);
  }

  /** In a block, a member of a list's item may share its line with the dash. */
  #columnOf({ start }: Entry): string {
    return this.#before(start).replaceAll("-", " ");
  }

  #replace(entry: Entry, wanted: Wanted, path: readonly string[], isInFlow: boolean): void {
    const { start, end } = entry.value;
    const written = this.#text.slice(start, end);
    const indent = isInFlow ? this.#indentAt(entry.start) : this.#columnOf(entry);
    if (typeof wanted === "string") {
      const text = this.#dialect.spell(wanted, this.#placeAt(indent), {
        written,
        isFlow: isInFlow,
      });
      // A value that was left out has no blanks around it.
      const [before, after] = [/\S/.test(this.#text[start - 1]!), this.#text[end] === "#"].map(
        (is) => (is && !written ? " " : ""),
      );
      this.edits.push({ start, end, text: before + text + after });
    } else if (isInFlow) {
      const isAlone = !this.#before(entry.start).trim();
      this.edits.push({
        start,
        end,
        text: this.flowValue(wanted, path, isAlone ? indent : undefined),
      });
    } else {
      const blanks = written ? /[ ]*$/.exec(this.#before(start))![0].length : 0;
      this.edits.push({ start: start - blanks, end, text: "" });
      this.#insert(this.#lineEnd(end), this.blockLines(wanted, path, indent + this.#step));
    }
  }

  #lineEnd(offset: number): number {
    return offset + /^.*/.exec(this.#text.slice(offset))![0].length;
  }

  /** `after` is undefined for the start of the group. */
  #addToFlow(
    spot: Spot,
    after: Entry | undefined,
    members: readonly Member[],
    path: readonly string[],
  ): void {
    const [first] = spot.entries!;
    const at = after?.end ?? spot.start + 1;
    const rest = REST_OF_LINE.exec(this.#text.slice(at, spot.end));
    const isOnLines = !!rest && !this.#before((after ?? first!).start).trim();
    const indent = isOnLines ? this.#indentAt((after ?? first!).start) : undefined;
    const texts = members.map((each) => this.#flowMember(each, !!spot.isList, path, indent));
    if (!isOnLines) {
      const [lead] = /^[ ]*/.exec(this.#text.slice(at))!;
      return this.#insert(
        at,
        after ? `, ${texts.join(", ")}` : `${lead}${texts.join(", ")},${lead ? "" : " "}`,
      );
    }
    const isLast = !!after && !rest[1];
    if (isLast) this.#insert(at, ",");
    this.#insert(
      at + rest[0].length,
      texts.map((text) => `\n${indent}${text}`).join(",") + (isLast ? "" : ","),
    );
  }

  #addToBlock(
    spot: Spot,
    after: Entry | undefined,
    members: readonly Member[],
    path: readonly string[],
  ): void {
    const first = spot.entries![0]!;
    const indent = this.#columnOf(first);
    const lines = members.map(
      (each) => indent + this.#blockMember(each, !!spot.isList, path, indent),
    );
    const before = this.#before(first.start);
    if (after || before.trim()) {
      return this.#insert(
        this.#lineEnd((after ?? first).end),
        lines.map((line) => `\n${line}`).join(""),
      );
    }
    // The comment above the first member stays with it.
    const above = this.#text.slice(0, first.start - before.length).split(/(?<=\n)/);
    const kept = above.slice(0, above.findLastIndex((line) => !/^\s*#/.test(line)) + 1);
    this.#insert(kept.join("").length, lines.map((line) => `${line}\n`).join(""));
  }

  /** The entry that each new name follows: the nearest before it in the original, with its note; or else whatever stands before the original's first. */
  #anchors(
    entries: readonly Entry[],
    path: readonly string[],
  ): (name: string) => Entry | undefined {
    const order = this.#orderOf(path);
    const places = new Map(entries.map(({ name }, index) => [name, index]));
    const known = new Set(order);
    const firstKnown = entries.findIndex(({ name }) => known.has(name));
    let last = (firstKnown < 0 ? entries.length : firstKnown) - 1;
    const anchors = new Map<string, Entry | undefined>();
    for (const name of order) {
      last = places.get(name) ?? last;
      if (places.has(name) && entries[last + 1]?.name === `@${name}`) last++;
      anchors.set(name, entries[last]);
    }
    return (name) => (anchors.has(name) ? anchors.get(name) : entries.at(-1));
  }

  merge(spot: Spot, wanted: WantedGroup, path: readonly string[]): void {
    const entries = spot.entries!;
    const present = new Map(entries.map((entry) => [entry.name, entry]));
    for (const [name, inner] of wanted.members) {
      const entry = present.get(name);
      if (!entry) continue;
      if (typeof inner !== "string" && entry.value.entries?.length) {
        this.merge(entry.value, inner, [...path, name]);
      } else this.#replace(entry, inner, [...path, name], spot.isFlow);
    }
    const fresh = spot.isList
      ? itemsOf(wanted, entries.length)
      : this.#inOrder(wanted, path).filter(([name]) => !present.has(name));
    const anchorOf = spot.isList ? () => entries.at(-1) : this.#anchors(entries, path);
    for (const [after, members] of groupBy(fresh, ([name]) => anchorOf(name))) {
      if (spot.isFlow) this.#addToFlow(spot, after, members, path);
      else this.#addToBlock(spot, after, members, path);
    }
  }
}

/** The indent of one level: that of the first member which starts a line, and has one. */
export function stepIn(text: string, dialect: Dialect): string | undefined {
  const top = dialect.parse(text)?.entries ?? [];
  const entries = [...top, ...top.flatMap(({ value }) => value.entries ?? [])];
  return entries
    .map(({ start }) => lineUpTo(text, start))
    .find((before) => /^[ \t]+$/.test(before));
}

export function mergeInto(
  text: string,
  dialect: Dialect,
  wanted: WantedGroup,
  orderOf: OrderOf,
  step: string,
): string {
  const merger = new Merger(text, dialect, orderOf, step);
  const root = dialect.parse(text);
  if (!root?.entries?.length) {
    const whole = dialect.isFlow
      ? merger.flowValue(wanted, [], "")
      : merger.blockLines(wanted, [], "").slice(1);
    if (!root) return `${text.replace(/(?<=[^\n])$/, "\n")}${whole}\n`;
    // Its brackets may hold comments.
    const inside = text.slice(root.start + 1, root.end - 1).trimEnd();
    const [before, after] = [text.slice(0, root.start), text.slice(root.end)];
    if (dialect.isFlow) return `${before}{${inside}${whole.slice(1)}${after}`;
    return `${(before + inside).replace(/(?<=\S) *$/, "\n")}${whole}${after}`;
  }
  merger.merge(root, wanted, []);
  // Of two edits at one place, the earlier one is for the deeper group, and the sort keeps it first.
  const edits = merger.edits.sort((one, other) => one.start - other.start);
  const pieces = edits.map(
    (edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text,
  );
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
