// A browser fetches the syntaxes only where a provider names one.
import { lazy, type FunctionComponent } from "react";
import type { WithSyntaxProps } from "./with-syntax";

export const WithSyntax: FunctionComponent<WithSyntaxProps> = /* @__PURE__ */ lazy(async () => ({
  default: (await import("./with-syntax.js")).WithSyntax,
}));
