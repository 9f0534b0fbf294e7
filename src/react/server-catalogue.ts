// Apart from the other components, so that only a page which renders this one loads the engine.
import { createElement, type ReactElement } from "react";
import { requireClientTags } from "./boundary";
import { LazyCatalogueProvider } from "./lazy-catalogue";
import type { CatalogueProviderProps } from "./props";

export function CatalogueProvider(props: CatalogueProviderProps): ReactElement {
  requireClientTags(props.tags);
  return createElement(LazyCatalogueProvider, props);
}
