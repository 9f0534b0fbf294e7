// A message as an element, on either side.
import { createElement, Fragment, type ReactElement, type ReactNode } from "react";
import { hostSymbol, type Host } from "../render/host";
import type { Tags } from "../render/types";
import { isObject } from "../resolve/kinds";
import type { Translator } from "../typing/catalogue";
import { checkInDevelopment } from "./development";
import type { AnyMessageProps, Reader } from "./props";
import { refuse } from "./refuse";

/** What the providers around a message give it. */
export interface Provided {
  readonly translator?: Translator | undefined;
  readonly reader?: Reader | undefined;
  readonly tags?: Tags<ReactNode> | undefined;
}

/** What a reader leaves undefined comes from the one around it. */
export function nested<Own extends Reader>(outer?: Own, own?: Own): Own | undefined {
  if (!outer || !own) return own ?? outer;
  const merged = { ...own };
  for (const name in outer) merged[name] ??= outer[name];
  return merged;
}

/** React wants no keys on children that are passed one by one. */
function toFragment(content: unknown, key?: string): ReactElement {
  const children = [content].flat() as ReactNode[];
  return createElement(
    Fragment,
    { key },
    ...children.map((child) => (Array.isArray(child) ? toFragment(child) : child)),
  );
}

/** An element, or what React awaits. */
function isElement(value: unknown): boolean {
  return isObject(value) && ["$$typeof", "then", Symbol.asyncIterator].some((key) => key in value);
}

/** React's own error would not say which value it was, and it would run the items of a Map or an iterator together. */
function renderable(content: unknown, key: string): unknown {
  if (!isObject(content) || isElement(content)) return content;
  const items = Symbol.iterator in content && [...(content as Iterable<unknown>)];
  return items && (Array.isArray(content) || items.some(isElement) || items.flat().length < 2)
    ? items.map((item) => renderable(item, key))
    : refuse("unprintable-value", `Found an object with no text form: ${key.replace(/ \d+$/, "")}`);
}

/** What JSX leaves between its values, and no list has: a blank at the edge of a text, or a lone sign. */
const BETWEEN_VALUES = /^\s|\s$|^[\p{P}\p{Sc}]+$/u;

const HOST: Host = {
  keyed: (content, key) => toFragment(renderable(content, key), key),
  isChildren(value, path) {
    if (!Array.isArray(value)) {
      return path === "children" && (typeof value === "boolean" || value === undefined);
    }
    const between = value.filter((item) =>
      typeof item === "string" ? BETWEEN_VALUES.test(item) : item === false,
    );
    const isMixed = between.length > 0 && between.length < value.length;
    return /children$/i.test(path) || isMixed;
  },
};

export function lackProvider(name: string): never {
  return refuse("invalid-option", `Render a ${name} around this component`);
}

/** React escapes all text itself. */
const UNESCAPED = { escape: String };

export function renderMessage(props: AnyMessageProps, provided: Provided): ReactElement {
  const given = { ...provided.tags, ...props.tags };
  const tags = { ...(checkInDevelopment?.(props, given) ?? given), [hostSymbol]: HOST };
  if ("of" in props) {
    return toFragment(props.of(props.data, { ...nested(provided.reader, props.reader), tags }));
  }
  const translator =
    props.translator ??
    provided.translator ??
    lackProvider("<CatalogueProvider> or <TranslatorProvider>");
  return toFragment(translator.rich(props.id, props.data, tags, UNESCAPED));
}
