// Mustache, as mustache.js renders it. A name is read from the section's value, and then from each outer one.
import type Mustache from "mustache";
import { quote } from "../base/errors";
import type { Dialect } from "./dialect";
import { loadEngine } from "./engines";
import { unsupported } from "./findings";
import { writeInclude } from "./include";
import type { Known } from "./known";
import { addDropped, COMMA, isLoop, looksLikeFlag, walkKeys } from "./sections";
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
function has({ kind, isSure, members }: Known, name: string): boolean | undefined {
  if (kind && kind !== "object" && kind !== "list") return false;
  if (kind === "list") return name === "length" || /^\d+$/.test(name);
  const member = members?.get(name);
  if (!member) return members ? false : undefined;
  return !isSure || !member.mayBeNil || undefined;
}

function keysOf(name: string): [string, ...string[]] {
  const [first = "", ...later] = name.indexOf(".") > 0 ? name.split(".") : [name];
  return [first, ...later];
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
    const end = stack.findIndex(({ known }) => has(known, first));
    const holders = stack
      .slice(0, end < 0 ? undefined : end + 1)
      .filter(({ known }) => has(known, first) !== false);
    const isGuess = stack
      .slice(0, end < 0 ? undefined : end + 1)
      .some(({ known }) => !known.isSure);
    const found = holders.map((holder) => walk(writer.member(holder, first)));
    const rootMembers = writer.around.known.members;
    if (!found.length) {
      if (isGuess) this.#warnOfScope(name);
      return undefined;
    }
    if (end < 0 && (!rootMembers || rootMembers.has(first))) found.push(walk(writer.root(first)));
    // With a dot, Mustache goes on outwards until it finds the last key.
    const goesOn =
      end >= 0 &&
      later.length > 0 &&
      found.at(-1)!.known.mayBeNil &&
      (rootMembers?.has(first) !== false || end < stack.length - 1);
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
      `${quote(name)} may be the section's own or an outer one, and the choice may differ where it is absent, null or blank; describe it in fields`,
    );
  }

  #lookUp(name: string, stack: Stack): Simple {
    const writer = this.#writer;
    if (name === ".") {
      if (!stack[0]) writer.rootBound ??= "{{.}}";
      return stack[0] ?? unsupported("the data itself as a value", "give it a name in the data");
    }
    if (!name) unsupported("a tag with no name", "delete it");
    const [first, ...later] = keysOf(name);
    return this.#lookUpInSections(name, stack) ?? walkKeys(writer, writer.root(first), later);
  }

  #section([type, name, start, end, inner, closedAt]: Token, stack: Stack): void {
    const writer = this.#writer;
    const value = writer.attempt(
      start,
      end,
      () => writer.named(this.#lookUp(name, stack)),
      NO_VALUE,
    );
    const write = (within: Stack): void => this.sequence(inner as Token[], end, closedAt!, within);
    const holds = test(value.head, value);
    if (type === "^") return writer.writeIf([[not(holds), () => write(stack)]]);
    if (isLoop(writer, value))
      return writer.writeLoop(value, undefined, (item) => write([item, ...stack]));
    // True is no value to read from, and `{{.}}` beneath it is still the outer one.
    const isFlag = value.known.kind ? value.known.kind === "boolean" : looksLikeFlag(value);
    const pushed = { ...value, known: { ...value.known, mayBeNil: false } };
    writer.writeIf([[holds, () => write(isFlag ? stack : [pushed, ...stack])]]);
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
      const lookUp = (root: string): Simple | undefined => this.#lookUpInSections(root, stack);
      writeInclude(writer, {
        name,
        given: new Map(),
        lookUp,
        isInScope: stack.length > 0,
        isIndented,
      });
      return;
    }
    const value = this.#lookUp(name, stack);
    writer.print(value, COMMA);
    writer.noteEscape(value, type === "name");
  }

  /** The tokens between two offsets. What lies between them is a closing tag, or was dropped. */
  sequence(tokens: readonly Token[], from: number, to: number, stack: Stack): void {
    const writer = this.#writer;
    let done = from;
    const dropUpTo = (offset: number): void => {
      const between = writer.source.slice(done, offset);
      addDropped(writer, between.slice(between.trimEnd().length));
    };
    for (const token of tokens) {
      const [type, value, start, end, , closedAt] = token;
      dropUpTo(start);
      const isSection = type === "#" || type === "^";
      if (type === "text") writer.add("text", value);
      else if (isSection) this.#section(token, stack);
      else writer.attempt(start, end, () => this.#tag(token, stack), undefined);
      done = isSection ? closedAt! : end;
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
