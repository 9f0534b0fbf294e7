// The codes of errors, which are stable across releases. Their classes are in `base/errors.ts`.

/** Why a template does not parse. */
export type SyntaxCode =
  | "unexpected-closer"
  | "unclosed-placeholder"
  | "unclosed-quote"
  | "unclosed-branch"
  | "invalid-path"
  | "invalid-alignment"
  | "invalid-block"
  | "invalid-label"
  | "duplicate-label"
  | "missing-other"
  | "icu-syntax"
  | "unbalanced-tag";

/** Why a catalogue, a message or a file cannot be used. */
export type CatalogueCode =
  | "missing-message"
  | "broken-message"
  | "invalid-messages"
  | "duplicate-key"
  | "wrong-delimiters"
  | "foreign-syntax"
  | "invalid-file"
  | "unreadable-file"
  | "ignored-file"
  | "guessed-encoding";

export type ErrorCode =
  | SyntaxCode
  | CatalogueCode
  | "invalid-option"
  | "invalid-template"
  | "missing-value"
  | "forbidden-path"
  | "circular-message"
  | "unprintable-value"
  | "invalid-value"
  | "invalid-format"
  | "unknown-format"
  | "missing-feature"
  | "callback-failed"
  | "limit-exceeded"
  | "irreversible-template"
  | "ambiguous-match";
