export {
  compile,
  compileMatcher,
  createFormatter,
  escapeTemplate,
  formatWith,
  parse,
  unformat,
} from "./api";
export { createCatalogue } from "./catalogue/catalogue";
export { checkCatalogue } from "./catalogue/check";
export type { Problem } from "./catalogue/problem";
export type { CatalogueOptions } from "./catalogue/store";
export {
  CatalogueError,
  FormatWithError,
  LimitError,
  MissingValueError,
  TemplateSyntaxError,
  ValueFormatError,
  type ErrorCode,
} from "./errors";
export type { CustomFormat, FormatContext, Formatter } from "./formats/context";
export { enumValue, type Formattable } from "./formats/enum-value";
export { trusted, type Trusted } from "./formats/trusted";
export type { Limits } from "./limits";
export type { Options, Placeholder } from "./render/options";
export type { Part } from "./render/run";
export type { Handler } from "./resolve/resolve";
export { formatSymbol } from "./resolve/symbols";
export type { Block, Branch, Node, PlaceholderNode, TextNode } from "./syntax/nodes";
export type { BoundFormatter, Compile, FormatWith, Template } from "./typing/calls";
export type { UnformatOptions } from "./unformat/options";
export type { Match, Matcher } from "./unformat/matcher";
export type { Catalogue, Translator, TypedCatalogue, TypedTranslator } from "./typing/catalogue";
