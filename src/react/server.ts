// A server component has no context, and can hand no function to the browser.
import { createElement, type ReactElement } from "react";
import { FormatWithError, invalidOption } from "../base/errors";
import { isClientReference, isServerFunction, requireClientTags } from "./boundary";
import { Message as ClientMessage, Provider } from "./client";
import type { AnyMessageProps, ReaderProviderProps, TranslatorProviderProps } from "./props";
import { renderMessage } from "./render-message";

export function ReaderProvider(props: ReaderProviderProps): ReactElement {
  requireClientTags(props.tags);
  return createElement(Provider, props);
}

export function TranslatorProvider(props: TranslatorProviderProps): ReactElement {
  if (isServerFunction(props.translator)) {
    invalidOption(
      "translator",
      "made in the browser, since a function cannot be sent there; in a server component, render <CatalogueProvider>, or write <Message translator={t}>",
    );
  }
  requireClientTags(props.tags);
  return createElement(Provider, props);
}

/** It is rendered here where it has its message at hand. Otherwise a provider in the browser has. */
export function Message(props: AnyMessageProps): ReactElement {
  if ("of" in props && !props.of) invalidOption("of", "a compiled message; is its key right?");
  if (isServerFunction("of" in props ? props.of : props.translator)) {
    if (isClientReference(props.tags) || Object.values(props.tags ?? {}).some(isClientReference)) {
      invalidOption("tags", 'functions that the server can call, from a file with no "use client"');
    }
    return renderMessage(props, {});
  }
  requireClientTags(props.tags, "; or add translator={t}, to render the message on the server");
  return createElement(ClientMessage as (props: AnyMessageProps) => ReactElement, props);
}

function refuseHook(name: string, remedy: string): never {
  throw new FormatWithError(
    "invalid-option",
    `A server component sees no provider, so it cannot call ${name}; ${remedy}, or put "use client" at the top of its file`,
  );
}

export function useReader(): never {
  return refuseHook("useReader", "make the reader there, and pass it as reader={reader}");
}

export function useTranslator(): never {
  return refuseHook("useTranslator", "call catalogue.translator(locale)");
}
