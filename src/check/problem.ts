// A problem is what a check reports to its caller.

export const SEVERITIES = {
  syntax: "error",
  "unknown-placeholder": "error",
  "unknown-format": "error",
  "wrong-kind": "error",
  "unknown-value": "error",
  "unbalanced-tag": "error",
  "unknown-tag": "error",
  "unknown-message": "error",
  "circular-message": "error",
  "duplicate-key": "error",
  "wrong-delimiters": "error",
  "invalid-file": "error",
  "dropped-placeholder": "warning",
  "may-fail": "warning",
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
