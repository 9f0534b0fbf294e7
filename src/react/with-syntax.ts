"use client";

// The one component that brings the parsers of ICU and i18next.
import type { ReactElement } from "react";
import type { MessageSyntax } from "../render/types";
import { syntaxNamed } from "../syntaxes/table";

export interface WithSyntaxProps {
  readonly name: string;
  readonly render: (syntax: MessageSyntax | undefined) => ReactElement;
}

export function WithSyntax({ name, render }: WithSyntaxProps): ReactElement {
  return render(syntaxNamed(name));
}
