// A diagnostic is a problem as data: an id and its parameters, before it has words, a file or a key.
import { FormatWithError, quote, type CatalogueDetails } from "../base/errors";
import { factsOf, type About } from "../base/facts";
import { describePlace } from "../base/position";
import { SEVERITIES, type Problem } from "./problem";
import { WORDS } from "./words";

type Code = Problem["code"];
type Groups = typeof WORDS;
type KeysOf<Group> = Group extends unknown ? keyof Group : never;

export type DiagnosticId = KeysOf<Groups[keyof Groups]>;

type NamesIn<Words> = Words extends `${string}<${infer Name}>${infer Rest}`
  ? (Name extends `${infer Bare}:quote` ? Bare : Name) | NamesIn<Rest>
  : never;

type WordsOf<Id extends DiagnosticId> = Extract<Groups[keyof Groups], Record<Id, string>>[Id];

/** Where a diagnostic is, and how to mend it. */
export interface Details {
  /** Given where it is not the code that the id stands under in `WORDS`. */
  readonly code?: Code | undefined;
  /** Given where it is not its code's. */
  readonly severity?: Problem["severity"] | undefined;
  readonly offset?: number | undefined;
  /** Given where the end does not follow from what stands at `offset`. */
  readonly end?: number | undefined;
  /** What to write in place of the text from `offset` to `end`. */
  readonly suggestion?: string | undefined;
  /** What `fixes/suggestions.ts` may make a suggestion from. */
  readonly about?: About | undefined;
  /** Whether it explains the whole placeholder, so that later rules skip that one. */
  readonly isFinal?: boolean | undefined;
}

export interface Diagnostic extends Details {
  readonly code: Code;
  readonly id: DiagnosticId;
  readonly params: Readonly<Record<string, unknown>>;
}

/** The outcome of one test, which is falsy where it found nothing. */
export type Found = Diagnostic | undefined | false | "" | 0;

export type Diagnostics = Iterable<Found>;

function codeOf(id: DiagnosticId): keyof Groups {
  return (Object.keys(WORDS) as (keyof Groups)[]).find((code) => id in WORDS[code])!;
}

/** The compiler holds the parameters to the names in the id's words. */
export function diagnose<Id extends DiagnosticId>(
  id: Id,
  params: Readonly<Record<NamesIn<WordsOf<Id>>, string | number>> & Details,
): Diagnostic {
  const { code = codeOf(id), severity, offset, end, suggestion, about, isFinal } = params;
  return { code, severity, id, params, offset, end, suggestion, about, isFinal };
}

export function severityOf({ code, severity }: Diagnostic): Problem["severity"] {
  return severity ?? SEVERITIES[code];
}

/** For what the engine refuses, which has its words where it is thrown. */
export function fromError(code: Code, error: FormatWithError, remedy: string = ""): Diagnostic {
  const { reason = error.message, about } = factsOf(error);
  return diagnose("error", { code, reason: reason + remedy, offset: error.offset, about });
}

export function messageOf({ id, params }: Diagnostic): string {
  const group: Readonly<Record<string, string>> = WORDS[codeOf(id)];
  return group[id]!.replace(/<(\w+)(:quote)?>/g, (_, name: string, isQuoted?: string) =>
    (isQuoted ? quote : String)(String(params[name])),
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
  const [severity, message] = [severityOf(diagnostic), messageOf(diagnostic) + excerpt];
  const place = { ...(file && { file }), ...(line && { line }) };
  const problem = { ...place, locale, key, code, severity, message };
  diagnostics.set(problem, diagnostic);
  return problem;
}

/** What a problem was made from, for code that groups or rewords problems. */
export function diagnosticOf(problem: Problem): Diagnostic {
  return diagnostics.get(problem)!;
}
