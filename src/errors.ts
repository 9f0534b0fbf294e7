import { ErrorBase } from "./error-base";
import type { Place } from "./position";

/** Why a template does not parse. */
export type SyntaxCode =
  | "unexpected-closer"
  | "unclosed-placeholder"
  | "unclosed-quote"
  | "unclosed-branch"
  | "invalid-path"
  | "invalid-alignment"
  | "invalid-block"
  | "invalid-label"
  | "duplicate-label"
  | "missing-other"
  | "icu-syntax"
  | "unbalanced-tag";

/** Why a catalogue, a message or a file cannot be used. */
export type CatalogueCode =
  | "missing-message"
  | "broken-message"
  | "invalid-messages"
  | "duplicate-key"
  | "wrong-delimiters"
  | "foreign-syntax"
  | "invalid-file"
  | "unreadable-file"
  | "ignored-file"
  | "guessed-encoding";

export type ErrorCode =
  | SyntaxCode
  | CatalogueCode
  | "invalid-option"
  | "invalid-template"
  | "missing-value"
  | "forbidden-path"
  | "circular-message"
  | "unprintable-value"
  | "invalid-value"
  | "invalid-format"
  | "unknown-format"
  | "missing-feature"
  | "callback-failed"
  | "limit-exceeded"
  | "irreversible-template"
  | "ambiguous-match";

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

/** Where in a catalogue a fault lies. */
export interface CatalogueDetails {
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly locale?: string | undefined;
  readonly key?: string | undefined;
  readonly cause?: unknown;
}

/** A catalogue, a message or a file cannot be used. Here `line` is a line of `file`. */
export class CatalogueError extends FormatWithError {
  static override readonly "~name": string = "CatalogueError";
  declare readonly file?: string;
  declare readonly locale?: string;
  declare readonly key?: string;

  constructor(code: CatalogueCode, message: string, details: CatalogueDetails = {}) {
    const { cause, ...where } = details;
    const prefix = where.file ? `${where.file}${where.line ? `:${where.line}` : ""}: ` : "";
    super(code, prefix + message, undefined, cause === undefined ? undefined : { cause });
    Object.assign(this, where);
  }
}

/** Untrusted text, made short and harmless for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function invalidOption(name: string, expected: string): never {
  throw new FormatWithError("invalid-option", `Option ${quote(name)} must be ${expected}`);
}

/** V8 and JavaScriptCore throw a RangeError, and SpiderMonkey an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack size|too much recursion/.test((error as Error | undefined)?.message ?? "");
}

/** The same error, with `prefix` before its message. */
export function withPrefix(error: FormatWithError, prefix: string): FormatWithError {
  const Kind = error.constructor as typeof FormatWithError;
  return Object.assign(new Kind(error.code, prefix + error.message, undefined, error), {
    ...error,
  });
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
