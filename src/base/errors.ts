import type { CatalogueCode, ErrorCode } from "../errors";
import { aboutOption, ErrorBase } from "./error-base";
import { factsOf, withFacts } from "./facts";
import type { Place } from "./position";

/** The base of every error that this package throws. */
export class FormatWithError extends ErrorBase {
  /** A minifier changes the class's own name. */
  static readonly "~name": string = "FormatWithError";
  /** Stable across releases; the message is not. */
  declare readonly code: ErrorCode;
  /** Index into the template, from 0. */
  declare readonly offset?: number;
  /** From 1. */
  declare readonly line?: number;
  /** From 1. */
  declare readonly column?: number;
  /** In `formatRows`, the row that failed, from 1. */
  declare readonly row?: number;

  constructor(code: ErrorCode, message: string, place?: Place, options?: { cause?: unknown }) {
    super(message, options, place);
    this.name = new.target["~name"];
    this.code = code;
  }
}

/** The template is not well formed. */
export class TemplateSyntaxError extends FormatWithError {
  static override readonly "~name": string = "TemplateSyntaxError";
}

/** The data has no value at a placeholder's path. */
export class MissingValueError extends FormatWithError {
  static override readonly "~name": string = "MissingValueError";
}

/** A value cannot be written in the format asked for. */
export class ValueFormatError extends FormatWithError {
  static override readonly "~name": string = "ValueFormatError";
}

/** One of the `limits` was passed. */
export class LimitError extends FormatWithError {
  static override readonly "~name": string = "LimitError";
}

/** Where in a catalogue an error lies. */
export interface CatalogueDetails {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly locale?: string | undefined;
  readonly key?: string | undefined;
  readonly cause?: unknown;
}

/** How a message starts that is about a file. */
export function placeInFile({ file, line }: Pick<CatalogueDetails, "file" | "line">): string {
  return file ? `${file}${line ? `:${line}` : ""}: ` : "";
}

/** A catalogue, a message or a file cannot be used. Here `line` is a line of `file`. */
export class CatalogueError extends FormatWithError {
  static override readonly "~name": string = "CatalogueError";
  declare readonly file?: string;
  declare readonly locale?: string;
  declare readonly key?: string;

  constructor(code: CatalogueCode, message: string, details: CatalogueDetails = {}) {
    const { cause, ...where } = details;
    super(
      code,
      placeInFile(where) + message,
      undefined,
      cause === undefined ? undefined : { cause },
    );
    Object.assign(this, where);
  }
}

/** Untrusted text, made short and harmless for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function invalidOption(name: string, expected: string): never {
  throw aboutOption(
    new FormatWithError("invalid-option", `Option ${quote(name)} must be ${expected}`),
    name,
    expected,
  );
}

/** V8 and JavaScriptCore throw a RangeError, and SpiderMonkey an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack size|too much recursion/.test((error as Error | undefined)?.message ?? "");
}

/** The same error, with `prefix` before its message. */
export function withPrefix(error: FormatWithError, prefix: string): FormatWithError {
  const Kind = error.constructor as typeof FormatWithError;
  const { reason, about } = factsOf(error);
  const named = new Kind(error.code, prefix + error.message, undefined, error);
  return withFacts(Object.assign(named, error), { reason: prefix + reason, about, isNamed: true });
}

/** The result of `action`, or the error of ours that it threw. */
export function attempt<Result>(action: () => Result): Result | FormatWithError {
  try {
    return action();
  } catch (error) {
    if (error instanceof FormatWithError) return error;
    throw error;
  }
}
