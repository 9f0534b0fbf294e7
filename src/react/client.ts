"use client";

// The providers and what reads them.
import { createContext, createElement, useContext, useMemo, type ReactElement } from "react";
import { invalidOption } from "../errors";
import type { RegisteredTranslator, Translator } from "../typing/catalogue";
import type {
  AnyMessageProps,
  MessageComponent,
  ProviderProps,
  Reader,
  ReaderProviderProps,
  TranslatorProviderProps,
} from "./props";
import { renderMessage, requireTranslator, type Provided } from "./render-message";

const context = /* @__PURE__ */ createContext<Provided>({});

/** Adds to what the providers around it give. */
export function Provider({
  translator,
  reader,
  tags,
  children,
}: Provided & ProviderProps): ReactElement {
  const outer = useContext(context);
  const value = useMemo(
    () => ({
      translator: translator ?? outer.translator,
      reader: reader ?? outer.reader,
      tags: { ...outer.tags, ...tags },
    }),
    [outer, translator, reader, tags],
  );
  return createElement(context.Provider, { value }, children);
}

/** Gives the components inside it their reader's translator. */
export const TranslatorProvider: (props: TranslatorProviderProps) => ReactElement = Provider;

/** Gives the components inside it the reader of their compiled messages. */
export const ReaderProvider: (props: ReaderProviderProps) => ReactElement = Provider;

/** The nearest provider's translator. Its keys and data are checked against `Register`'s `messages`, or the type that you name. */
export function useTranslator<Typed extends Translator = RegisteredTranslator>(): Typed {
  return requireTranslator(useContext(context).translator) as Typed;
}

/** The nearest provider's reader, to pass to a compiled message. */
export function useReader(): Reader {
  return (
    useContext(context).reader ?? invalidOption("reader", "given by a <ReaderProvider> around this")
  );
}

/** A message as rich text. */
export const Message = function Message(props: AnyMessageProps): ReactElement {
  return renderMessage(props, useContext(context));
} as MessageComponent;
