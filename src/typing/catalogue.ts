// The public types of a catalogue, which check keys and data where the messages are literal.
import type { LocaleRequest } from "../locale/request";
import type { TranslatorOptions } from "../options/options";
import type { Tags } from "../render/assemble";
import type { Part } from "../render/run";
import type { Needs, TagsNamed, WithoutData } from "./calls";
import type { AnyData, Checked, WithoutTags } from "./check-data";

/** Any keys, with texts that the compiler cannot see. */
export type AnyMessages = Record<string, string>;

/** `[key, text]` for each message beneath `Group`. */
type Entries<Group, Prefix extends string = ""> = string extends keyof Group
  ? [`${Prefix}${string}`, string]
  : Group extends readonly unknown[] | ReadonlyMap<string, unknown>
    ? [`${Prefix}${string}`, string]
    : {
        [Name in keyof Group & (string | number)]: Group[Name] extends object
          ? Entries<Group[Name], `${Prefix}${Name}.`>
          : [`${Prefix}${Name}`, Group[Name] extends string ? Group[Name] : string];
      }[keyof Group & (string | number)];

type LiteralTexts<All> = All extends [string, infer Text]
  ? string extends Text
    ? never
    : Text
  : never;

type Table<All> = [LiteralTexts<All>] extends [never]
  ? AnyMessages
  : { [Entry in Extract<All, [string, string]> as Entry[0]]: Entry[1] };

/** The default locale's messages by dotted key. */
export type MessagesOf<Given extends { defaultLocale: string; messages: object }> =
  Given["defaultLocale"] extends keyof Given["messages"]
    ? Table<Entries<Given["messages"][Given["defaultLocale"]]>>
    : AnyMessages;

type KeyOf<Texts, Given> = [keyof Given & ("onMissingMessage" | "syntax")] extends [never]
  ? keyof Texts & string
  : (keyof Texts & string) | (string & {});

type NeedsOf<Texts, Key, Given> = Key extends keyof Texts
  ? Needs<Texts[Key] & string, Given>
  : never;

/** `keys.map(t)` passes its array here. */
type CallOptions = TranslatorOptions | readonly unknown[];

interface Reader {
  /** Whether this reader has the message, in their own language or by fallback. */
  has(key: string): boolean;
  /** The reader's locale, which numbers and dates follow. */
  readonly locale: string;
}

/** Renders messages for one reader. Any translator fits this type. */
export interface Translator extends Reader {
  (key: string, data?: AnyData, options?: CallOptions): string;
  toParts(key: string, data?: AnyData, options?: CallOptions): Part[];
  /** The message as strings, and what the functions of `tags` make of its tags. */
  rich<Element = never>(
    key: string,
    data?: unknown,
    tags?: Tags<Element>,
    options?: TranslatorOptions,
  ): (string | Element)[];
}

interface Translate<Texts, Given, Result> {
  <Key extends KeyOf<Texts, Given>>(key: Key & WithoutData<NeedsOf<Texts, Key, Given>>): Result;
  <Key extends KeyOf<Texts, Given>, const Data extends AnyData>(
    key: Key,
    data: Checked<Data, NeedsOf<Texts, Key, Given>>,
    options?: CallOptions,
  ): Result;
}

/** A translator whose keys and data the compiler checks. */
export interface TypedTranslator<Texts, Given = object>
  extends Reader, Translate<Texts, Given, string> {
  readonly toParts: Translate<Texts, Given, Part[]>;
  rich<
    Element = never,
    Key extends KeyOf<Texts, Given> = KeyOf<Texts, Given>,
    Names extends PropertyKey = string,
    const Data extends AnyData = AnyData,
  >(
    key: Key,
    data?: Checked<Data, WithoutTags<NeedsOf<Texts, Key, Given>, Names>>,
    tags?: TagsNamed<Names, Element>,
    options?: TranslatorOptions,
  ): (string | Element)[];
}

/** Messages in several locales. Any catalogue fits this type. */
export interface Catalogue {
  /** For a tag, a list of tags, or an Accept-Language header. Anything else gives the default locale. */
  translator(locale?: LocaleRequest, options?: TranslatorOptions | number): Translator;
  /** Adds messages, replacing those with the same keys. Existing translators see them. */
  add(locale: string, messages: object): void;
  readonly locales: readonly string[];
}

/** A catalogue whose keys and data the compiler checks. */
export interface TypedCatalogue<Texts, Given = object> extends Omit<Catalogue, "translator"> {
  translator(
    locale?: LocaleRequest,
    options?: TranslatorOptions | number,
  ): TypedTranslator<Texts, Given>;
}

export type CatalogueFor<Texts, Given = object> = string extends keyof Texts
  ? Catalogue
  : TypedCatalogue<Texts, Given>;
