export { compile, createFormatter, escapeTemplate, formatWith, parse } from "./api";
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
export type { BoundFormatter, Template } from "./typing/calls";
export { compileMatcher, unformat, type UnformatOptions } from "./unformat/api";
export type { Match, Matcher } from "./unformat/matcher";
