"use client";

// The providers and what reads them.
import {
  createContext,
  createElement,
  useContext,
  useMemo,
  type Context,
  type ReactElement,
} from "react";
import type {
  AnyMessageProps,
  MessageComponent,
  ProviderProps,
  Reader,
  ReaderProviderProps,
  TranslatorProviderProps,
} from "./props";
import { lackProvider, nested, renderMessage, type Provided } from "./render-message";

const CONTEXT: unique symbol = /* @__PURE__ */ Symbol.for("format-with.context");

/** A program may both import and require the package. The context stands on React's own function, which both copies share. */
function sharedContext(holder: object & { [CONTEXT]?: Context<Provided> }): Context<Provided> {
  return (holder[CONTEXT] ??= createContext<Provided>({}));
}

const context = /* @__PURE__ */ sharedContext(createContext);

export function useProvided(): Provided {
  return useContext(context);
}

/** Adds to what the providers around it give. */
export function Provider({
  translator,
  reader,
  tags,
  children,
}: Provided & ProviderProps): ReactElement {
  const outer = useProvided();
  const value = useMemo(
    () => ({
      translator: translator ?? outer.translator,
      reader: nested(outer.reader, reader),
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

/** The nearest provider's reader, to pass to a compiled message. */
export function useReader(): Reader {
  return useProvided().reader ?? lackProvider("<ReaderProvider>");
}

/** A message as rich text. */
export const Message = function Message(props: AnyMessageProps): ReactElement {
  return renderMessage(props, useProvided());
} as MessageComponent;
