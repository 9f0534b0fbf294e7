// The public types of the components.
import type { ReactElement, ReactNode } from "react";
import type { CatalogueOptions, Widened } from "../options/options";
import type { MessageSyntax, Tags } from "../render/types";
import type { DataFor } from "../typing/calls";
import type { AnyMessages, MessageUse, Translator, TypedTranslator } from "../typing/catalogue";
import type { AnyData } from "../typing/check-data";
import type { GivingParts } from "../typing/given-options";
import type { ChecksValues, RegisteredMessages } from "../typing/register";

/** Who a compiled message is for. It is plain data, so a server component can hand it to the browser. */
export interface Reader {
  readonly locale: string;
  /** Give it where a page is rendered on a server, or hydration finds another time. */
  readonly timeZone?: string | undefined;
  /** Give it, or each reader's price gets the sign of their own region. */
  readonly currency?: string | undefined;
  readonly now?: Date | (() => Date) | undefined;
}

export interface ProviderProps {
  /** The defaults for the messages inside. A server component must import them from a "use client" file. */
  readonly tags?: Tags<ReactNode> | undefined;
  readonly children?: ReactNode;
}

export interface TranslatorProviderProps extends ProviderProps {
  readonly translator: Translator;
}

export interface ReaderProviderProps extends ProviderProps {
  readonly reader: Reader;
}

/** The options of `createCatalogue`, and the reader's locale. */
export interface CatalogueProviderProps
  extends ProviderProps, Omit<Widened<CatalogueOptions>, "locale"> {
  readonly locale: string;
}

/** A syntax may also be given by its name, which is plain data. */
export interface NamingProviderProps extends Omit<CatalogueProviderProps, "syntax"> {
  readonly syntax?: MessageSyntax | MessageSyntax["name"] | undefined;
}

export interface MessageProps {
  /** The message's key. */
  readonly id: string;
  readonly data?: unknown;
  readonly tags?: Tags<ReactNode> | undefined;
  /** In place of a provider's. */
  readonly translator?: Translator | undefined;
}

export type CompiledMessage = (data: unknown, options: object) => unknown;

export interface CompiledMessageProps {
  readonly of: CompiledMessage;
  readonly data?: unknown;
  readonly tags?: Tags<ReactNode> | undefined;
  /** It goes on top of a provider's. */
  readonly reader?: Reader | undefined;
}

export type AnyMessageProps = MessageProps | CompiledMessageProps;

type CompiledUse<Needed, Outline extends string, Data> = {
  readonly of: ((...given: never[]) => unknown) & {
    readonly "~data"?: (data: Needed) => void;
    readonly "~outline"?: Outline;
  };
  readonly id?: undefined;
  readonly data?: ChecksValues extends true ? DataFor<Outline, Data, GivingParts> : Data;
} & NoInfer<undefined extends Needed ? unknown : { readonly data: unknown }>;

type Registered = [RegisteredMessages] extends [never] ? AnyMessages : RegisteredMessages;

export interface MessageComponent {
  /** A compiled message. */
  <Needed, Data extends Needed = Needed, Outline extends string = string>(
    props: CompiledUse<Needed, Outline, Data> & Pick<CompiledMessageProps, "tags" | "reader">,
  ): ReactElement;
  /** A catalogue's message. Its key and data are checked against its translator's type, or `Register`'s `messages`. */
  <Key extends string, const Data extends AnyData = AnyData, Texts = Registered, Given = object>(
    props: MessageUse<NoInfer<Texts>, NoInfer<Given>, Key, Data> &
      Pick<MessageProps, "tags"> & {
        readonly translator?: TypedTranslator<Texts, Given> | Translator | undefined;
      },
  ): ReactElement;
}
