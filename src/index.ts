export {
  capture,
  checkCatalogue,
  checkTemplate,
  compile,
  compileMatcher,
  createCatalogue,
  createFormatter,
  escapeTemplate,
  formatWith,
  parse,
  toQuery,
  unformat,
} from "./api";
export {
  CatalogueError,
  FormatWithError,
  LimitError,
  MissingValueError,
  TemplateSyntaxError,
  ValueFormatError,
} from "./base/errors";
export { untrustedLimits, type Limits } from "./base/limits";
export type { Captured } from "./capture/capture";
export type { Problem, TemplateProblem } from "./check/problem";
export type { ErrorCode } from "./errors";
export type { CustomFormat, FormatContext, Formatter } from "./formats/context";
export { enumValue } from "./formats/enum-value";
export type { Formattable } from "./formats/format-value";
export { directionOf, matchLocale } from "./locale/choose";
export type {
  CatalogueOptions,
  IcuFormats,
  Options,
  QueryOptions,
  TranslatorOptions,
  UnformatOptions,
} from "./options/options";
export type { Block, Branch, Node, PlaceholderNode, TextNode } from "./parse/nodes";
export type { QueryValue } from "./query/parameters";
export type { Query } from "./query/to-query";
export type { Part } from "./render/parts";
export type { Placeholder, Tags } from "./render/types";
export type { Handler } from "./resolve/resolve";
export { formatSymbol } from "./resolve/symbols";
export type { BoundFormatter, Compile, DataFor, FormatWith, Template } from "./typing/calls";
export type { Catalogue, Translator, TypedCatalogue, TypedTranslator } from "./typing/catalogue";
export type { Register } from "./typing/register";
export type { Match, Matcher } from "./unformat/matcher";
export { trusted, type Trusted } from "./values/trusted";
