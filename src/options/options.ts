// The options that callers pass.
import type { CatalogueError } from "../base/errors";
import type { Limits } from "../base/limits";
import type { CustomFormat, FeatureName, Formatter } from "../formats/context";
import type { Symbols } from "../locale/locale";
import type { Escape } from "../render/escapes";
import type { DeclaredKind, FieldDescription } from "../render/field-kinds";
import type { MessageSyntax, Placeholder } from "../render/types";

/** A group of formats, for the option `use` of `format-with/core`. */
export interface Feature {
  readonly name: FeatureName;
}

export interface Options {
  /** Another library's syntax in place of ours. */
  readonly syntax?: MessageSyntax | undefined;
  /** The opener and the closer. Default `["<", ">"]`. */
  readonly delimiters?: readonly [open: string, close: string] | readonly string[] | undefined;
  /** With `"opener"`, a closer outside a placeholder is plain text and is never halved. Default `"both"`. */
  readonly doubling?: "both" | "opener" | undefined;
  /** Drops the lines that hold only blocks' syntax and comments, so that a document is laid out as it reads. */
  readonly trimBlocks?: boolean | undefined;
  /** What a missing value does. A function's result is formatted and escaped like any value. */
  readonly onMissing?:
    "throw" | "keep" | "empty" | ((placeholder: Placeholder) => unknown) | undefined;
  /** Refuses what would print wrongly in silence: a null, or a value that its format cannot read. It changes no text. */
  readonly strict?: boolean | undefined;
  /** With `"keep"`, what is no well-formed placeholder stays text. */
  readonly onMalformed?: "throw" | "keep" | undefined;
  /** A second data source, asked when the first lacks a path's first key. */
  readonly globals?: object | undefined;
  /** Keys match in any letter case; an exact match wins. */
  readonly ignoreCase?: boolean | undefined;
  /** A language tag or `"invariant"`. Default `"en-US"`, never the host's. */
  readonly locale?: string | undefined;
  /** An IANA name, `"UTC"` or an offset such as `"+05:30"`. Default: the host's. */
  readonly timeZone?: string | undefined;
  /** The ISO 4217 code for `C`. Default: that of the locale's region. */
  readonly currency?: string | undefined;
  /** Stand in for the locale's own, as .NET's `NumberFormatInfo` does. */
  readonly symbols?: Symbols | undefined;
  /** What `ago` measures from. Default: the clock. */
  readonly now?: Date | (() => Date) | undefined;
  /** The regular expressions that `sub` and `match` may name. */
  readonly patterns?: Readonly<Record<string, RegExp>> | undefined;
  /** What `<@key>` includes. */
  readonly templates?: Readonly<Record<string, string>> | undefined;
  /** Puts each text value between U+2068 and U+2069, for right-to-left messages. */
  readonly isolate?: boolean | undefined;
  /** The only paths that a template may read. `[]` is any item, as in `lines[].sku`. */
  readonly fields?: readonly string[] | undefined;
  /** Your own named formatters. */
  readonly formatters?: Readonly<Record<string, Formatter>> | undefined;
  /** Offered every value and its format first, like .NET's `ICustomFormatter`. */
  readonly customFormat?: CustomFormat | undefined;
  /** Applied once to each value, never to the template's text. */
  readonly escape?: Escape | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export const PARSING_OPTIONS = [
  "syntax",
  "delimiters",
  "doubling",
  "trimBlocks",
  "onMalformed",
] as const;

/** What a translator, and one call of it, may set. Its messages are parsed already. */
export type TranslatorOptions = Omit<Options, (typeof PARSING_OPTIONS)[number]>;

/** What the calls of `format-with/core` take beside their usual options. */
export interface UseOption {
  /** The features whose formats the templates may use. */
  readonly use?: readonly Feature[] | undefined;
}

export interface UnformatOptions extends Options {
  /** Where several readings fit: `"first"` (earlier fields take the least, the default) or `"throw"`. */
  readonly onAmbiguous?: "first" | "throw" | undefined;
}

export interface QueryOptions extends Omit<Options, "syntax" | "escape" | "isolate"> {
  /** `"$"` writes `$1`, `$2` for PostgreSQL, and is the default. `"?"` is for MySQL and SQLite. */
  readonly marker?: "$" | "?" | undefined;
}

/** Named styles for ICU messages, each with the options of `Intl.NumberFormat` or `Intl.DateTimeFormat`. */
export type IcuFormats = {
  readonly [Type in "number" | "date" | "time"]?: Readonly<Record<string, object>> | undefined;
};

export interface CatalogueOptions extends Options {
  /** The locale that all others fall back to. */
  readonly defaultLocale: string;
  /** Messages by locale. Nested ones get dotted keys. */
  readonly messages: Readonly<Record<string, object>>;
  /** For a locale, the others to try before the default one, as in `{ ca: ["es"] }`. */
  readonly fallbacks?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Styles that ICU messages may name, as `{n, number, precise}` does. */
  readonly formats?: IcuFormats | undefined;
  /** Use an empty translation as it is, instead of falling back. */
  readonly keepEmpty?: boolean | undefined;
  /** Adds the locale `en-XA`: the default locale's text, accented, longer and in brackets. */
  readonly pseudo?: boolean | undefined;
  /** Told of each error that was worked around. Default: one console warning a message. */
  readonly onError?: ((error: CatalogueError) => void) | undefined;
  /** The text for a key that no locale has; `undefined` lets the call throw. */
  readonly onMissingMessage?: ((key: string, locale: string) => string | undefined) | undefined;
}

/** The options that take one of a few words. */
export type Worded = "doubling" | "onMissing" | "onMalformed" | "onAmbiguous" | "escape" | "marker";

/** Options as a constant has them, where the compiler widens each word to `string`. Each word is checked when it is set. */
export type Widened<Known> = {
  readonly [Name in keyof Known]:
    Known[Name] | (Name extends Worded ? string & {} : Name extends "fields" ? FieldKinds : never);
};

/** Every call takes these as `fields`. `Options` keeps its list, which programs read. */
export type FieldKinds = Readonly<Record<string, KindWord | WidenedDescription>>;

type KindWord = DeclaredKind | (string & {});

type WidenedDescription = Omit<FieldDescription, "kind"> & { readonly kind: KindWord };
