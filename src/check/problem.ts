const SEVERITIES = {
  syntax: "error",
  "unknown-placeholder": "error",
  "unknown-format": "error",
  "duplicate-key": "error",
  "wrong-delimiters": "error",
  "invalid-file": "error",
  "dropped-placeholder": "warning",
  "format-mismatch": "warning",
  "plural-forms": "warning",
  "full-width-delimiter": "warning",
  untranslated: "warning",
  "unused-key": "warning",
  "guessed-encoding": "warning",
  "ignored-file": "warning",
} as const;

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

/** A problem before it is known which message it is in. */
export type Finding = readonly [code: Problem["code"], message: string];

export function toProblem(
  [code, message]: Finding,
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
    severity: SEVERITIES[code],
    message,
  };
}
