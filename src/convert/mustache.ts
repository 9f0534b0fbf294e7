// Mustache, as mustache.js renders it. A name is read from the section's value, and then from each outer one.
import type Mustache from "mustache";
import { quote } from "../base/errors";
import type { Dialect } from "./dialect";
import { loadEngine } from "./engines";
import { unsupported } from "./findings";
import { looksLikeFlag } from "./guesses";
import { writeInclude } from "./include";
import { addDropped, isLoop, printTag, refuseData, walkKeys } from "./sections";
import { UNNAMED } from "./surroundings";
import { asArgument, not, test, withSteps, type Simple } from "./values";
import { NO_VALUE, type Writer } from "./writer";

/** A section has its tokens and the start of its closing tag; a partial has its indent, its place on the line, and whether text is before it. */
type Token = readonly [
  type: string,
  value: string,
  start: number,
  end: number,
  inner?: readonly Token[] | string,
  place?: number,
  hasText?: boolean,
];

/** The values of the sections around a place, the innermost first. */
type Stack = readonly Simple[];

function load(): typeof Mustache {
  return loadEngine("convert Mustache", "mustache");
}

/** Whether a section's value has this member: for sure, perhaps, or never. */
function has(
  { known: { kind, isSure, members }, label }: Simple,
  name: string,
): boolean | undefined {
  // Inside `{{#account.city}}`, nobody means `account.city.account`.
  if (!kind && label.startsWith(`${name}.`)) return false;
  if (kind && kind !== "object" && kind !== "list") return false;
  if (kind === "list") return name === "length" || /^\d+$/.test(name);
  const member = members?.get(name);
  if (!member) return members ? false : undefined;
  return (isSure && !member.mayBeNil) || undefined;
}

function keysOf(name: string): [string, ...string[]] {
  const [first = "", ...later] = name.indexOf(".") > 0 ? name.split(".") : [name];
  return [first, ...later];
}

function isSection([type]: Token): boolean {
  return type === "#" || type === "^";
}

/** Whether a section prints its own value, which is then no object. */
function printsItself([, name, , , inner]: Token): boolean {
  return (inner as Token[]).some(
    ([type, each]) => /^(name|&)$/.test(type) && (each === name || each === "."),
  );
}

class MustacheWriter {
  readonly #writer: Writer;

  constructor(writer: Writer) {
    this.#writer = writer;
  }

  /** Undefined where no section can have the name. */
  #lookUpInSections(name: string, stack: Stack): Simple | undefined {
    const writer = this.#writer;
    const [first, ...later] = keysOf(name);
    const walk = (start: Simple): Simple => ({ ...walkKeys(writer, start, later), label: name });
    const end = stack.findIndex((each) => has(each, first));
    const isOutside = end < 0 ? writer.has(first) : undefined;
    const searched = end < 0 ? stack : stack.slice(0, end + 1);
    const possible = searched.filter((each) => has(each, first) !== false);
    // A name that nothing describes may be any object's.
    const isUndescribed = isOutside === false && !possible.length;
    const holders = isUndescribed ? stack.filter(({ known }) => known.kind === "object") : possible;
    const isGuess = searched.some(({ known }) => !known.isSure);
    const found = holders.map((holder) => walk(writer.member(holder, first)));
    if (!found.length) {
      if (isGuess) this.#warnOfScope(name);
      return undefined;
    }
    if (end < 0 && (isOutside !== false || isUndescribed)) found.push(walk(writer.root(first)));
    // With a dot, Mustache goes on outwards until it finds the last key.
    const goesOn =
      end >= 0 &&
      later.length > 0 &&
      found.at(-1)!.known.mayBeNil &&
      (writer.has(first) !== false || end < stack.length - 1);
    if (isGuess || found.length > 1 || goesOn) this.#warnOfScope(name);
    const [own, ...outer] = found as [Simple, ...Simple[]];
    const isAlike = outer.every(
      ({ known }) => known.kind === own.known.kind && !known.members && !known.item,
    );
    const known = isAlike
      ? { ...own.known, mayBeNil: found.every((each) => each.known.mayBeNil) }
      : { ...own.known, isSure: false };
    return outer.length
      ? withSteps(
          own,
          outer.map((each) => `or(${asArgument(each)})`),
          known,
          outer,
        )
      : own;
  }

  #warnOfScope(name: string): void {
    this.#writer.findings.warn(
      "a name inside a section",
      `${quote(name)} may be the section's own or an outer one, and the choice may differ where it is absent, null or blank; describe it in fields, or write the one that is meant`,
    );
  }

  #lookUp(name: string, stack: Stack): Simple {
    const writer = this.#writer;
    if (name === ".") return stack[0] ?? writer.passed(UNNAMED.context) ?? refuseData();
    if (!name) unsupported("a tag with no name", "delete it");
    const [first, ...later] = keysOf(name);
    return this.#lookUpInSections(name, stack) ?? walkKeys(writer, writer.root(first), later);
  }

  #writeInside([, , , end, inner, closedAt]: Token, stack: Stack): void {
    this.sequence(inner as Token[], end, closedAt!, stack);
  }

  /** Gives the last token that it wrote, since an inverted section that follows a test becomes its `else`. */
  #section(token: Token, next: Token | undefined, stack: Stack): Token {
    const [type, name, start, end] = token;
    const writer = this.#writer;
    const value = writer.attempt(
      start,
      end,
      () => writer.named(this.#lookUp(name, stack)),
      NO_VALUE,
    );
    const write = (within: Stack): void => this.#writeInside(token, within);
    const holds = test(value.head, value);
    if (type === "^") {
      writer.writeIf([[not(holds), () => write(stack)]]);
      return token;
    }
    if (isLoop(writer, value)) {
      writer.writeLoop(value, undefined, (item) => write([item, ...stack]));
      return token;
    }
    // True is no value to read from, and `{{.}}` beneath it is still the outer one.
    const guess = printsItself(token) ? "text" : looksLikeFlag(value) ? "boolean" : undefined;
    const kind = value.known.kind ?? (value.known.isSure ? undefined : guess);
    const pushed = { ...value, known: { ...value.known, kind, mayBeNil: false } };
    const inverted = next?.[0] === "^" && next[1] === name ? next : undefined;
    writer.writeIf([
      [holds, () => write(kind === "boolean" ? stack : [pushed, ...stack])],
      [true, () => inverted && this.#writeInside(inverted, stack)],
    ]);
    return inverted ?? token;
  }

  #tag(token: Token, stack: Stack): void {
    const [type, name, , , indent, place, hasText] = token;
    const writer = this.#writer;
    if (type === "!") return writer.add("comment", name);
    if (type === "=") return writer.add("comment", `The delimiters were ${name}`);
    if (type === ">") {
      const isIndented = place === 0 && /[ \t]/.test(indent as string);
      const isStripped = isIndented && !hasText;
      if (isStripped) writer.add("text", (indent as string).replace(/[^ \t]/g, ""));
      const lookUp = (root: string): Simple | undefined =>
        root === UNNAMED.context ? stack[0] : this.#lookUpInSections(root, stack);
      writeInclude(writer, {
        name,
        given: new Map(),
        lookUp,
        isInScope: stack.length > 0,
        isIndented,
      });
      return;
    }
    printTag(writer, this.#lookUp(name, stack), type === "name");
  }

  /** The tokens between two offsets. What lies between them is a closing tag, or was dropped. */
  sequence(tokens: readonly Token[], from: number, to: number, stack: Stack): void {
    const writer = this.#writer;
    let done = from;
    const dropUpTo = (offset: number): void => {
      const between = writer.source.slice(done, offset);
      addDropped(writer, between.slice(between.trimEnd().length));
    };
    for (const [at, token] of tokens.entries()) {
      const [type, value, start, end] = token;
      if (start < done) continue;
      dropUpTo(start);
      done = end;
      if (type === "text") writer.add("text", value);
      else if (isSection(token)) done = this.#section(token, tokens[at + 1], stack)[5]!;
      else writer.attempt(start, end, () => this.#tag(token, stack), undefined);
    }
    dropUpTo(to);
  }
}

export const mustache: Dialect = {
  trimsBlocks: true,
  escape: "mustache",
  read(text) {
    // A writer of its own has its own cache, which would otherwise keep every text.
    const parser = new (load().Writer)();
    try {
      const tokens = parser.parse(text) as Token[];
      return (writer) => new MustacheWriter(writer).sequence(tokens, 0, text.length, []);
    } catch (error) {
      const { message } = error as Error;
      return {
        message,
        offset: Math.min(Number(/ at (\d+)$/.exec(message)?.[1] ?? 0), text.length),
      };
    }
  },
  renderer(text, { partials }) {
    const engine = new (load().Writer)();
    return (data) => engine.render(text, data, partials);
  },
};
