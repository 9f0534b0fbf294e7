// The public types of `convert`.
import type { Options, Widened } from "../options/options";

export type Language = "liquid" | "handlebars" | "mustache";

export interface ConvertOptions extends Pick<Widened<Options>, "fields" | "formatters"> {
  readonly from: Language | (string & {});
  /** Data to render both ways. A difference is an error. */
  readonly samples?: readonly unknown[] | undefined;
  /** The old partials, by name. */
  readonly partials?: Readonly<Record<string, string>> | undefined;
}

export interface ConvertProblem {
  /** Only `may-differ` is a warning. */
  code: "syntax" | "unknown-helper" | "unsupported" | "differs" | "may-differ";
  severity: "error" | "warning";
  /** The same for all problems that have one remedy, as `the filter "money"`. */
  cause: string;
  message: string;
  /** In the old text, from 0. */
  offset: number;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  /** The partial that the place is in, where it is in one. */
  partial?: string;
}

export interface Converted {
  template: string;
  /** What to render it with. They are plain data, but for your own `formatters`. */
  options: Options;
  problems: ConvertProblem[];
}
