// What `format-with/react` is to a server component.
export {
  Message,
  ReaderProvider,
  TranslatorProvider,
  useReader,
  useTranslator,
} from "./react/server";
export { CatalogueProvider } from "./react/server-catalogue";
