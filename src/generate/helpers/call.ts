// One call of a compiled message. Each helper is copied only into catalogues that use it.
import {
  attempt,
  FormatWithError,
  invalidOption,
  quote,
  ValueFormatError,
} from "../../base/errors";
import { unknownOption } from "../../base/expect";
import { defaultLimits, type Limits } from "../../base/limits";
import { englishLocale, findLocale, type Locale } from "../../locale/locale";
import type { Options } from "../../options/options";
import { append } from "../../render/assemble";
import { keyGiver } from "../../render/elements";
import type { TagPart, ValuePart } from "../../render/parts";
import type { Tags } from "../../render/types";

/** The second argument of a compiled message. */
export interface CallOptions extends Pick<Options, "locale" | "timeZone" | "currency" | "now"> {
  readonly tags?: Tags | undefined;
  /** From `load` alone: gives the call that it has made ready for its reader. */
  readonly readerCall?: (usual: CompiledCall) => CompiledCall;
}

/** A value's text, a tag, or a value with no text. */
type Piece = string | TagPart | ValuePart;

export interface CompiledCall extends Omit<CallOptions, "locale" | "readerCall"> {
  /** The reader's, for numbers and dates. */
  readonly locale: Locale;
  /** The message's, for plural rules and lists. */
  readonly language: Locale;
  readonly limits: Limits;
  readonly strict?: boolean | undefined;
  /** Under `strict`, sees each item of a list, and each value with no format. */
  readonly vet?: ((value: unknown, isItem?: true) => void) | undefined;
  /** Writes a date or a list that has no format. Only a compiled call has code for those. */
  readonly printAny?: (value: unknown, call: CompiledCall) => string;
  /** Under `tags`, what each `PIECE` in the text stands for. */
  readonly pieces?: Piece[] | undefined;
}

export type CompiledMessage = (data?: unknown, options?: CallOptions) => unknown;

/** Holds the place of a value or a tag, so that one expression serves both text and rich text. */
export const PIECE = "\uffff";

export const getPrototypeOf = /* @__PURE__ */ ((): typeof Object.getPrototypeOf =>
  Object.getPrototypeOf)();
export const OBJECT: object = /* @__PURE__ */ getPrototypeOf({}) as object;
export const ARRAY: object = /* @__PURE__ */ getPrototypeOf([]) as object;

/** A call with no options. An engine that lacks a locale's data uses English. */
export function callIn(locale: string, language: string): CompiledCall {
  return {
    locale: findLocale(locale) ?? englishLocale,
    language: findLocale(language) ?? englishLocale,
    limits: defaultLimits,
  };
}

export function withCallOptions(usual: CompiledCall, options: CallOptions): CompiledCall {
  if (options.readerCall) return options.readerCall(usual);
  for (const name of Object.keys(options)) {
    if (!/^(locale|timeZone|currency|now|tags)$/.test(name)) unknownOption(name);
  }
  const { timeZone, currency, now, tags } = options;
  const locale = options.locale
    ? (findLocale(options.locale) ?? invalidOption("locale", "a known language tag"))
    : usual.locale;
  const { language, limits, strict, vet } = usual;
  // A spread that adds keys takes twenty times as long.
  return {
    locale,
    language,
    limits,
    strict,
    vet,
    timeZone,
    currency,
    now,
    tags,
    pieces: tags && [],
  };
}

export function addPiece({ pieces }: CompiledCall, piece: Piece): string {
  pieces!.push(piece);
  return PIECE;
}

/** The text, or under `tags` its pieces, for a message that has no tag. */
export function finish({ pieces, tags }: CompiledCall, text: string): string | unknown[] {
  if (!pieces) return text;
  const rich: unknown[] = [];
  const keyed = keyGiver(tags!);
  text.split(PIECE).forEach((each, index) => {
    const piece = pieces[index] ?? "";
    append(rich, each);
    if (typeof piece === "string") append(rich, piece);
    else if (piece.type === "value") rich.push(keyed(piece.value, piece.path));
  });
  return rich;
}

/** A message that is only text. */
export function constant(
  usual: CompiledCall,
  options: CallOptions | undefined,
  text: string,
): string | string[] {
  if (!options || !withCallOptions(usual, options).tags) return text;
  return text ? [text] : [];
}

/** Anything but our own error came from the user's code. */
export function toOurs(error: unknown): FormatWithError {
  if (error instanceof FormatWithError) return error;
  return new ValueFormatError("callback-failed", "A getter or hook failed", undefined, {
    cause: error,
  });
}

export function failIn(key: string, thrown: unknown): never {
  const error = toOurs(thrown);
  error.message = `Message ${quote(key)}: ${error.message}`;
  throw error;
}

const warned = /* @__PURE__ */ new Set<unknown>();

/** As a catalogue does, once for each translation. */
export function warnOfFallback(translation: unknown, message: string): void {
  if (warned.has(translation)) return;
  warned.add(translation);
  console.warn(`format-with: A translation failed, and another locale's text is shown. ${message}`);
}

/** A translation that asks more of the data than its original, and what it falls back to. */
export function orElse(message: CompiledMessage, next: CompiledMessage): CompiledMessage {
  return (data, options) => {
    const result = attempt(() => message(data, options));
    if (!(result instanceof FormatWithError)) return result;
    const other = next(data, options);
    warnOfFallback(message, result.message);
    return other;
  };
}
