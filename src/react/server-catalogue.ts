// Apart from the other components, so that only a page which renders this one loads the engine.
import { createElement, type ReactElement } from "react";
import { isObject } from "../resolve/kinds";
import { isClientReference, requireClientTags } from "./boundary";
import { LazyCatalogueProvider } from "./lazy-catalogue";
import type { NamingProviderProps } from "./props";

export function CatalogueProvider(props: NamingProviderProps): ReactElement {
  requireClientTags(props.tags);
  const { syntax } = props;
  // A syntax holds functions, so only its name can go to the browser.
  const name = isObject(syntax) && !isClientReference(syntax) ? syntax.name : syntax;
  return createElement(LazyCatalogueProvider, { ...props, syntax: name });
}
