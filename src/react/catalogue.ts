"use client";

// The one component that brings the engine.
import { createElement, useMemo, useRef, type ReactElement } from "react";
import { invalidOption } from "../base/errors";
import { openCatalogue } from "../catalogue/catalogue";
import { createState } from "../catalogue/state";
import { fullSettings } from "../options/defaults";
import { isDate, isObject } from "../resolve/kinds";
import { Provider, useProvided } from "./client";
import type { CatalogueProviderProps, NamingProviderProps } from "./props";
import { WithSyntax } from "./syntax-loader";

/** Equal down to `depth`, and the very same beneath it. */
function isAlike(one: unknown, other: unknown, depth: number): boolean {
  if (Object.is(one, other)) return true;
  if (isDate(one) && isDate(other)) return +one === +other;
  if (!depth || !isObject(one) || !isObject(other)) return false;
  const [keys, others] = [Object.keys(one), Object.keys(other)];
  return (
    keys.length > 0 &&
    keys.length === others.length &&
    keys.every((key) => isAlike(Reflect.get(one, key), Reflect.get(other, key), depth - 1))
  );
}

/** Props are new on each render, as is `messages={{ en, de }}`. A catalogue should outlive them. */
function useSettled<Options>(options: Options, depth: number): Options {
  const settled = useRef(options);
  if (!isAlike(settled.current, options, depth)) settled.current = options;
  return settled.current;
}

function OpenCatalogue(props: CatalogueProviderProps): ReactElement {
  const { locale, tags, children, ...given } = props;
  if (locale === undefined) invalidOption("locale", "given: it is the reader's");
  const { reader: outer } = useProvided();
  const options = useSettled(
    {
      ...given,
      fallbacks: useSettled(given.fallbacks, 2),
      formats: useSettled(given.formats, 3),
      timeZone: given.timeZone ?? outer?.timeZone,
      currency: given.currency ?? outer?.currency,
      now: given.now ?? outer?.now,
    },
    2,
  );
  const catalogue = useMemo(() => openCatalogue(createState(options, fullSettings)), [options]);
  const provided = useMemo(() => {
    const { timeZone, currency, now } = options;
    return {
      translator: catalogue.translator(locale),
      reader: { locale, timeZone, currency, now },
    };
  }, [catalogue, options, locale]);
  return createElement(Provider, { ...provided, tags }, children);
}

/** Makes a catalogue of plain data, and gives the components inside it a translator and a reader. An outer reader's settings hold until it has its own. */
export function CatalogueProvider({ syntax, ...props }: NamingProviderProps): ReactElement {
  const render = (own: CatalogueProviderProps["syntax"]): ReactElement =>
    createElement(OpenCatalogue, { ...props, syntax: own });
  return typeof syntax === "string"
    ? createElement(WithSyntax, { name: syntax, render })
    : render(syntax);
}
