// The public types of a catalogue, which check keys and data where the messages are literal.
import type { LocaleRequest } from "../locale/request";
import type { CatalogueOptions, TranslatorOptions, Widened } from "../options/options";
import type { Part } from "../render/parts";
import type { Tags } from "../render/types";
import type { TagsNamed, WithoutData } from "./calls";
import type { AnyData, Binding, WithoutTags } from "./check-data";
import type { Checked } from "./checked";
import type { Exact, Needs } from "./given-options";
import type { InAnySyntax, InI18next, WithI18nextCalls } from "./i18next";
import type { ChecksValues, RegisteredMessages } from "./register";
import type { TrimEnd } from "./text";
import type { Use } from "./uses";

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

/** The mark that `has` leaves on a key, which then needs no other check. */
type Present = { readonly "the catalogue has this key": true };

type TextOf<Texts, Key extends string> = Texts extends { readonly [Name in Key]: infer Text }
  ? Text
  : string;

/** `format-with types` outlines a message's paths, and after this mark its values too. */
export type ValuesMark = " <// values> ";

type OutlineIn<Text extends string> = Text extends `${infer Paths}${ValuesMark}${infer Values}`
  ? ChecksValues extends true
    ? Values
    : Paths
  : Text;

/** Behind `infer`, the text has no constraint but `string`. Otherwise the compiler would read every message to find one. */
type NeedsOf<Texts, Key extends string, Given> = Key extends Present
  ? never
  : string extends Key
    ? never
    : TextOf<Texts, Key> extends infer Text extends string
      ? Needs<OutlineIn<Text>, Given> | (ChecksValues extends true ? "shared" : never)
      : never;

/** Were `Key` bound to the keys instead, a mistyped one would become all of them, and every message be read. */
type Accepted<Key, Allowed> = [Key] extends [Allowed | Present] ? Key : Allowed;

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

/** `Allowed` is a parameter, since the compiler lists the keys anew for each `keyof`. */
interface Translate<Texts, Allowed, Given, Result, How = never> {
  <Key extends string>(
    key: Accepted<Key, Allowed> & WithoutData<NeedsOf<Texts, Key, Given>>,
  ): Result;
  <Key extends string, const Data extends AnyData>(
    key: Accepted<Key, Allowed>,
    data: Checked<Data, NeedsOf<Texts, Key, Given> | How>,
    options?: CallOptions,
  ): Result;
}

interface TranslateRich<Texts, Allowed, Given> {
  <
    Element = never,
    Key extends string = string & Present,
    Names extends PropertyKey = string,
    const Data extends AnyData = AnyData,
  >(
    key: Accepted<Key, Allowed>,
    data?: Checked<Data, WithoutTags<NeedsOf<Texts, Key, Given>, Names> | "parts">,
    tags?: TagsNamed<Names, Element>,
    options?: TranslatorOptions,
  ): (string | Element)[];
}

/** Some tags come from a provider, so here they go by their looks. */
type TagsIn<Uses> =
  Uses extends Use<`/${infer Name}` | `${infer Name}/`>
    ? TrimEnd<Name>
    : "br" | "hr" | "img" | "wbr";

type NeedsBesideTags<Uses> = WithoutTags<Uses, TagsIn<Uses>>;

/** The props `id` and `data` of `<Message>`. A key that is only known to be a string is not checked. */
export type MessageUse<
  Texts,
  Given,
  Key extends string,
  Data,
  Uses = NeedsBesideTags<NeedsOf<Texts, Key, Given>>,
> = {
  readonly id: string extends Key ? Key : Accepted<Key, KeyOf<Texts, Given>>;
  readonly data?: [Binding<Uses>] extends [never] ? unknown : Checked<Data, Uses | "parts">;
} & ([Binding<Uses>] extends [never] ? unknown : { readonly data: unknown });

/** A translator whose keys and data the compiler checks. */
export interface TypedTranslator<Texts, Given = object>
  extends Reader, Translate<Texts, KeyOf<Texts, Given>, Given, string> {
  has<Key extends string>(key: Key): key is Key & Present;
  readonly toParts: Translate<Texts, KeyOf<Texts, Given>, Given, Part[], "parts">;
  readonly rich: TranslateRich<Texts, KeyOf<Texts, Given>, Given>;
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

export interface CreateCatalogue<Known extends CatalogueOptions> {
  <Texts extends { readonly [Key in keyof Texts]: string } = never>(
    options: [Texts] extends [never] ? never : Widened<Known> & InI18next,
  ): WithI18nextCalls<CatalogueFor<Texts>>;
  /** `Texts` comes from `format-with types`. */
  <Texts extends { readonly [Key in keyof Texts]: string } = never>(
    options: [Texts] extends [never] ? never : Widened<Known> & InAnySyntax,
  ): CatalogueFor<Texts>;
  <const Given extends Widened<Known> & Pick<CatalogueOptions, "defaultLocale" | "messages">>(
    options: Exact<Given, Known>,
  ): Given extends InI18next
    ? WithI18nextCalls<CatalogueFor<MessagesOf<Given>, Given>>
    : CatalogueFor<MessagesOf<Given>, Given>;
}

/** Any translator, until `Register` has `messages`. */
export type RegisteredTranslator = [RegisteredMessages] extends [never]
  ? Translator
  : TypedTranslator<RegisteredMessages>;
