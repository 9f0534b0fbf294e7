"use client";

import {
  createContext,
  createElement,
  Fragment,
  useContext,
  type ReactElement,
  type ReactNode,
} from "react";
import { invalidOption } from "./errors";
import type { Tags } from "./render/types";
import type { RegisteredTranslator, Translator } from "./typing/catalogue";

const context = /* @__PURE__ */ createContext<Translator | undefined>(undefined);

export interface TranslatorProviderProps {
  readonly translator: Translator;
  readonly children?: ReactNode;
}

/** Gives the components inside it their reader's translator. */
export function TranslatorProvider({
  translator,
  children,
}: TranslatorProviderProps): ReactElement {
  return createElement(context.Provider, { value: translator }, children);
}

/** The nearest provider's translator. Its keys and data are checked against `Register`'s `messages`, or the type that you name. */
export function useTranslator<Typed extends Translator = RegisteredTranslator>(): Typed {
  return (useContext(context) ??
    invalidOption("translator", "given by a <TranslatorProvider> around this component")) as Typed;
}

export interface MessageProps {
  /** The message's key. */
  readonly id: string;
  readonly data?: unknown;
  readonly tags?: Tags<ReactNode> | undefined;
}

/** React wants a key on each element of an array, and a message's order is fixed. */
function withKeys(pieces: readonly ReactNode[]): ReactNode[] {
  return pieces.map((piece, key) => {
    if (typeof piece === "string") return piece;
    return createElement(
      Fragment,
      { key },
      Array.isArray(piece) ? withKeys(piece as ReactNode[]) : piece,
    );
  });
}

/** A message as rich text. */
export function Message({ id, data, tags = {} }: MessageProps): ReactElement {
  const keyed = Object.entries(tags).map(
    ([name, tag]) =>
      [
        name,
        typeof tag === "function" ? (children: ReactNode[]) => tag(withKeys(children)) : tag,
      ] as const,
  );
  return createElement(
    Fragment,
    null,
    withKeys(useTranslator().rich<ReactNode>(id, data, Object.fromEntries(keyed))),
  );
}
