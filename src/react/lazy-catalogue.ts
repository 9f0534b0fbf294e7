"use client";

// With webpack, Next.js ships every client file that a server component's imports can reach, used or not.
import { createElement, lazy, type ReactElement } from "react";
import type { NamingProviderProps } from "./props";

const Loaded = /* @__PURE__ */ lazy(async () => {
  const { CatalogueProvider } = await import("./catalogue.js");
  return { default: CatalogueProvider };
});

/** Fetches the engine when it is first rendered. */
export function LazyCatalogueProvider(props: NamingProviderProps): ReactElement {
  // The syntaxes are fetched beside the engine. It asks for them again, and reports a failure.
  if (props.syntax) import("./with-syntax.js").catch(() => undefined);
  return createElement(Loaded, props);
}
