"use client";

// Apart from the rest, so that a page of compiled messages goes without the package's classes of error.
import { invalidOption } from "../base/errors";
import type { RegisteredTranslator, Translator } from "../typing/catalogue";
import { useProvided } from "./client";

/** The nearest provider's translator. Its keys and data are checked against `Register`'s `messages`, or the type that you name. */
export function useTranslator<Typed extends Translator = RegisteredTranslator>(): Typed {
  return (useProvided().translator ??
    invalidOption(
      "translator",
      "given by a <TranslatorProvider> or a <CatalogueProvider> around this component",
    )) as Typed;
}
