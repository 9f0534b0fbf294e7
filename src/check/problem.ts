import { FormatWithError } from "../errors";

export const SEVERITIES = {
  syntax: "error",
  "unknown-placeholder": "error",
  "unknown-format": "error",
  "wrong-kind": "error",
  "unbalanced-tag": "error",
  "unknown-tag": "error",
  "unknown-message": "error",
  "circular-message": "error",
  "duplicate-key": "error",
  "wrong-delimiters": "error",
  "invalid-file": "error",
  "dropped-placeholder": "warning",
  "doubtful-format": "warning",
  "format-mismatch": "warning",
  "plural-forms": "warning",
  "unused-branch": "warning",
  "foreign-syntax": "warning",
  "full-width-delimiter": "warning",
  untranslated: "warning",
  "outdated-translation": "warning",
  "unused-key": "warning",
  "unreferenced-key": "warning",
  "guessed-encoding": "warning",
  "ignored-file": "warning",
} as const;

/** A template that is all mistakes is cut short. */
export const MOST_PROBLEMS = 100;

export interface Problem {
  file?: string;
  line?: number;
  locale: string;
  /** Empty for a problem of a whole file or catalogue. */
  key: string;
  code: keyof typeof SEVERITIES;
  severity: "error" | "warning";
  message: string;
}

export interface TemplateProblem extends Pick<Problem, "code" | "severity" | "message"> {
  /** From 0. */
  offset: number;
  /** Where the text that it is about ends. `checkTemplate` always gives it. */
  end?: number;
  /** What to write in place of the text from `offset` to `end`, where that is plain. */
  suggestion?: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

/** A problem before it is known which message it is in. */
export interface Finding {
  readonly code: Problem["code"];
  readonly message: string;
  /** Its place in the message, where it has one. */
  readonly offset?: number | undefined;
  /** Where they do not follow from what stands at `offset`. */
  readonly end?: number;
  readonly suggestion?: string;
  /** What to write for a path that is not among the fields. */
  readonly meant?: string | undefined;
  /** Whether it is in a template that is included at `offset`. */
  readonly isElsewhere?: true;
  /** Where it is not that of its code. */
  readonly severity?: Problem["severity"] | undefined;
}

/** An error of the engine, without the position that its message ends in. */
export function toFinding(
  code: Problem["code"],
  error: FormatWithError,
  offset: number | undefined = error.offset,
): Finding {
  return {
    code,
    message: error.message.replace(/ \(line \d+, column \d+\)\n.*\n *\^$/s, ""),
    offset,
  };
}

/** An error that says the finding, and points at it in `source`. */
export function placed({ message, offset }: Finding, source: string): FormatWithError {
  return new FormatWithError(
    "invalid-template",
    message,
    offset === undefined ? undefined : { source, offset },
  );
}

export function toProblem(
  { code, message, severity = SEVERITIES[code] }: Finding,
  locale: string,
  key: string,
  { file, line }: { readonly file?: string | undefined; readonly line?: number | undefined } = {},
): Problem {
  return {
    ...(file && { file }),
    ...(line && { line }),
    locale,
    key,
    code,
    severity,
    message,
  };
}
