export {
  checkCatalogue,
  checkTemplate,
  compile,
  compileMatcher,
  createCatalogue,
  createFormatter,
  escapeTemplate,
  formatWith,
  parse,
  unformat,
} from "./api";
export type { Problem, TemplateProblem } from "./check/problem";
export {
  CatalogueError,
  FormatWithError,
  LimitError,
  MissingValueError,
  TemplateSyntaxError,
  ValueFormatError,
} from "./base/errors";
export type { ErrorCode } from "./errors";
export type { CustomFormat, FormatContext, Formatter } from "./formats/context";
export { enumValue } from "./formats/enum-value";
export type { Formattable } from "./formats/format-value";
export { untrustedLimits, type Limits } from "./base/limits";
export type {
  CatalogueOptions,
  Options,
  TranslatorOptions,
  UnformatOptions,
} from "./options/options";
export type { Placeholder, Tags } from "./render/types";
export type { Part } from "./render/parts";
export type { Handler } from "./resolve/resolve";
export { formatSymbol } from "./resolve/symbols";
export type { Block, Branch, Node, PlaceholderNode, TextNode } from "./parse/nodes";
export type { BoundFormatter, Compile, DataFor, FormatWith, Template } from "./typing/calls";
export type { Catalogue, Translator, TypedCatalogue, TypedTranslator } from "./typing/catalogue";
export type { Register } from "./typing/register";
export type { Match, Matcher } from "./unformat/matcher";
export { trusted, type Trusted } from "./values/trusted";
