// The types of the calls that only i18next's syntax takes.
import type { TranslatorOptions } from "../options/options";
import type { MessageSyntax, Tags } from "../render/types";
import type { AnyData } from "./check-data";

/** What `returnObjects` gives. */
export type MessageTree =
  string | readonly MessageTree[] | { readonly [name: string]: MessageTree };

type Keys = string | readonly string[];

/** With any of these, the key alone does not say which message is meant, or the data is elsewhere. */
type Unchecked =
  | { readonly ns: Keys }
  | { readonly defaultValue: string | number }
  | { readonly defaultValue_other: string }
  | { readonly context: string | number }
  | { readonly replace: object }
  | { readonly joinArrays: string };

type With<Known> = Known & Readonly<Record<string, unknown>>;

export interface I18nextCalls {
  /** A whole object or list of messages. Name its type, as in `t<string[]>("steps", { returnObjects: true })`. */
  <Result extends string | object = MessageTree>(
    key: Keys,
    data: With<{ readonly returnObjects: true }>,
    options?: TranslatorOptions,
  ): Result;
  /** Text in place of the data is the default. */
  (key: string | number, data: With<Unchecked> | string, options?: TranslatorOptions): string;
  /** The first of these keys that the catalogue has. A number stands for its digits. */
  (
    keys: number | readonly (string | number)[],
    data?: AnyData,
    options?: TranslatorOptions,
  ): string;
  readonly rich: {
    <Element = never>(
      key: string,
      data: With<Unchecked>,
      tags?: Tags<Element>,
      options?: TranslatorOptions,
    ): (string | Element)[];
    <Element = never>(
      keys: number | readonly (string | number)[],
      data?: unknown,
      tags?: Tags<Element>,
      options?: TranslatorOptions,
    ): (string | Element)[];
  };
}

/** Options whose syntax may be i18next's. */
export interface InI18next {
  readonly syntax: "i18next" | (MessageSyntax & { readonly "~icu"?: never });
}

/** Any options. Without this, the compiler would prefer their overload, which `i18next` fits more closely. */
export interface InAnySyntax {
  readonly syntax?: string | (MessageSyntax & { readonly "~icu"?: true }) | undefined;
}

/** A catalogue whose translators also take those calls. */
export type WithI18nextCalls<Base> = Base extends { translator(...given: infer Given): infer Usual }
  ? Omit<Base, "translator"> & { translator(...given: Given): I18nextCalls & Usual }
  : never;
