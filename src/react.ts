"use client";

// Only re-exports, so that a bundler takes the engine only where `CatalogueProvider` is used.
export { CatalogueProvider } from "./react/catalogue";
export { Message, ReaderProvider, TranslatorProvider, useReader } from "./react/client";
export { useTranslator } from "./react/translator";
export type {
  CatalogueProviderProps,
  MessageProps,
  Reader,
  ReaderProviderProps,
  TranslatorProviderProps,
} from "./react/props";
