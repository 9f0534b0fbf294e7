// What one text's conversion has to say, each thing once.
import { quote } from "../base/errors";
import { positionFinder } from "../base/position";
import { anyOf } from "../base/suggest";
import type { Kind } from "./known";
import type { ConvertProblem } from "./types";
import type { Simple } from "./values";

/** What cannot be carried over. It is thrown from inside a tag, and reported at that tag. */
export class Unconvertible extends Error {
  constructor(
    readonly about: string,
    reason: string,
    readonly code: ConvertProblem["code"] = "unsupported",
  ) {
    super(reason);
  }
}

/** `about` is the cause, as `the tag "cycle"`. */
export function unsupported(about: string, remedy: string): never {
  throw new Unconvertible(about, `There is nothing here for ${about}; ${remedy}`);
}

const WORDS: Readonly<Record<Kind, string>> = {
  text: "text",
  integer: "a whole number",
  number: "a number",
  boolean: "a boolean",
  day: "a day",
  instant: "an instant",
  date: "a date",
  list: "a list",
  object: "an object",
};

export class Findings {
  /** Of the tag that is being converted. */
  offset = 0;
  readonly #found = new Map<string, Omit<ConvertProblem, "line" | "column">>();
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  add(code: ConvertProblem["code"], cause: string, message: string): void {
    const isWarning = code === "may-differ";
    const id = isWarning ? message : `${this.offset} ${message}`;
    if (this.#found.has(id)) return;
    this.#found.set(id, {
      code,
      severity: isWarning ? "warning" : "error",
      cause,
      message,
      offset: this.offset,
    });
  }

  warn(cause: string, message: string): void {
    this.add("may-differ", cause, message);
  }

  /** The conversion is right where the value is of one of these kinds. `use` says what is done with it. */
  assume({ known, label, literal }: Simple, kinds: readonly Kind[], use: string): void {
    const { kind, isSure } = known;
    const fits = kind && (kinds.includes(kind) || (kind === "integer" && kinds.includes("number")));
    // A formatter may give text or a number.
    const isOpen =
      known.madeBy === "formatter" && !(kinds.includes("text") && kinds.includes("number"));
    if (literal === null || (isSure && !isOpen && (fits || !kind))) return;
    const words = kinds.map((each) => WORDS[each]);
    const expected = words.length > 1 ? anyOf(words) : words[0];
    if (isOpen) {
      return this.warn(
        "what a formatter gives",
        `What a formatter makes of ${quote(label)} is ${use}, which is the same if it is ${expected}`,
      );
    }
    if (isSure) {
      unsupported(`${WORDS[kind!]} that is ${use}`, `${quote(label)} would have to be ${expected}`);
    }
    this.warn(
      "a value whose kind is not known",
      `${quote(label)} is ${use}, which is the same if it is ${expected}; give its kind in fields`,
    );
  }

  toProblems(partial?: string): ConvertProblem[] {
    const positionOf = positionFinder(this.#source);
    return [...this.#found.values()]
      .sort((one, other) => one.offset - other.offset)
      .map((each) => ({
        ...each,
        ...positionOf(each.offset),
        ...(partial !== undefined && { partial }),
      }));
  }
}
