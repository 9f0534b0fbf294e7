// A diagnostic is a problem as data: an id and its parameters, before it has words, a file or a key.
import { FormatWithError, quote, type CatalogueDetails } from "../base/errors";
import { factsOf, type About } from "../base/facts";
import { describePlace } from "../base/position";
import { SEVERITIES, type Problem } from "./problem";
import { WORDS } from "./words";

type Groups = typeof WORDS;
type KeysOf<Group> = Group extends unknown ? keyof Group : never;

export type DiagnosticId = KeysOf<Groups[keyof Groups]>;

type NamesIn<Words> = Words extends `${string}<${infer Name}>${infer Rest}`
  ? (Name extends `${infer Bare}:quote` ? Bare : Name) | NamesIn<Rest>
  : never;

type WordsOf<Id extends DiagnosticId> = Extract<Groups[keyof Groups], Record<Id, string>>[Id];

/** Where a diagnostic is, and how to mend it. */
export interface Details {
  readonly offset?: number | undefined;
  /** Given where the end does not follow from what stands at `offset`. */
  readonly end?: number | undefined;
  /** What to write in place of the text from `offset` to `end`. */
  readonly suggestion?: string | undefined;
  /** What `fixes/suggestions.ts` may make a suggestion from. */
  readonly about?: About | undefined;
  /** Whether it explains the whole placeholder, so that later rules skip that one. */
  readonly isFinal?: boolean;
}

export interface Diagnostic extends Details {
  readonly code: Problem["code"];
  readonly id: DiagnosticId;
  readonly params: Readonly<Record<string, string | number>>;
}

/** What a rule gives: its diagnostics, with undefined for each test that found nothing. */
export type Diagnostics = Iterable<Diagnostic | undefined>;

function codeOf(id: DiagnosticId): keyof Groups {
  return (Object.keys(WORDS) as (keyof Groups)[]).find((code) => id in WORDS[code])!;
}

/** The compiler holds `params` to the names in the id's words. */
export function diagnose<Id extends DiagnosticId>(
  id: Id,
  params: Readonly<Record<NamesIn<WordsOf<Id>>, string | number>>,
  details: Details & { readonly code?: Problem["code"] | undefined } = {},
): Diagnostic {
  return { ...details, code: details.code ?? codeOf(id), id, params };
}

/** For what the engine or a file's reader refuses, which has its words where it is thrown. */
export function fromReason(code: Problem["code"], reason: string, details?: Details): Diagnostic {
  return diagnose("error", { reason }, { ...details, code });
}

/** Its parameter `cause` is the error's own code. */
export function fromError(
  code: Problem["code"],
  error: FormatWithError,
  remedy: string = "",
): Diagnostic {
  const { reason = error.message, about } = factsOf(error);
  const params = { reason: reason + remedy, cause: error.code };
  return diagnose("error", params, { code, offset: error.offset, about });
}

export function messageOf({ id, params }: Diagnostic): string {
  const group: Readonly<Record<string, string>> = WORDS[codeOf(id)];
  return group[id]!.replace(/<(\w+)(:quote)?>/g, (_, name: string, isQuoted?: string) =>
    isQuoted ? quote(`${params[name]}`) : `${params[name]}`,
  );
}

export function firstOf(diagnostics: Diagnostics): Diagnostic | undefined {
  for (const each of diagnostics) if (each) return each;
  return undefined;
}

const diagnostics = /* @__PURE__ */ new WeakMap<Problem, Diagnostic>();

/** `text` is the message that the diagnostic is in, to quote its place from. */
export function toProblem(
  diagnostic: Diagnostic,
  locale: string,
  key: string,
  { file, line }: Pick<CatalogueDetails, "file" | "line"> = {},
  text?: string,
): Problem {
  const { code, offset } = diagnostic;
  const [, excerpt = ""] =
    text === undefined || offset === undefined ? [] : describePlace({ source: text, offset });
  const message = messageOf(diagnostic) + excerpt;
  const problem = {
    ...(file && { file }),
    ...(line && { line }),
    locale,
    key,
    code,
    severity: SEVERITIES[code],
    message,
  };
  diagnostics.set(problem, diagnostic);
  return problem;
}

/** What a problem was made from, for code that groups or rewords problems. */
export function diagnosticOf(problem: Problem): Diagnostic {
  return diagnostics.get(problem)!;
}
