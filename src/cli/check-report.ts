// Problems as a person reads them: by file, errors first, with long runs cut short.
import { groupBy } from "../base/group-by";
import { diagnosticOf, messageOf } from "../check/diagnostic";
import type { Problem } from "../check/problem";
import { counted } from "./output";

/** Of one kind of problem in one file, this many are shown in full. */
const SHOWN = 3;
const LISTED = 12;

/** A locale's untranslated keys are named unasked up to this many. */
const FEW_KEYS = 10;

function describe(problem: Problem): string {
  const { line, severity, code, key, message } = problem;
  const words = messageOf(diagnosticOf(problem));
  // The position inside the message would read as one in the file, so only the excerpt follows the words.
  const [, ...excerpt] = message.slice(words.length).split("\n");
  const text = [words, ...excerpt].join("\n").replaceAll("\n", "\n      ");
  return `  ${line ? `${line}: ` : ""}${severity} ${code}${key && ` in ${key}`}\n      ${text}\n`;
}

function describeRun(run: readonly Problem[]): string {
  const first = diagnosticOf(run[0]!);
  const { code, params } = first;
  // These are for deleting, so each is named.
  if (code === "unreferenced-key" && run.length > SHOWN) {
    const keys = run.map(({ line, key }) => `      ${line ? `${line}: ` : ""}${key}\n`);
    return `  warning ${code}: ${messageOf({ ...first, params: { ...params, keys: "these keys" } })}\n${keys.join("")}`;
  }
  const rest = run.slice(SHOWN);
  const lines = [...new Set(rest.map(({ line, key }) => line ?? key))];
  const listed =
    lines.slice(0, LISTED).join(", ") + (lines.length > LISTED ? ", … (--json lists all)" : "");
  const more =
    rest.length > 1
      ? `  and ${rest.length} more ${code} like these, on lines ${listed}\n`
      : rest.map(describe).join("");
  return run.slice(0, SHOWN).map(describe).join("") + more;
}

/** Warnings of one code are cut short together; errors only where they say the same thing. */
function runOf(problem: Problem): string {
  const diagnostic = diagnosticOf(problem);
  const isAlike = problem.severity === "warning" || diagnostic.about?.id === "icu-syntax";
  return `${problem.severity} ${problem.code} ${isAlike ? "" : messageOf(diagnostic)}`;
}

/** How complete each locale is. Rounding down keeps 100% for those that are. */
function toTable(
  untranslated: readonly Problem[],
  locales: readonly string[],
  total: number,
): string {
  const byLocale = groupBy(untranslated, ({ locale }) => locale);
  const width = Math.max("Locale".length, ...locales.map(({ length }) => length));
  const row = (locale: string, share: string, missing: string): string =>
    `${locale.padEnd(width)}  ${share.padStart(10)}  ${missing.padStart(12)}\n`;
  const rows = locales.map((locale) => {
    const missing = byLocale.get(locale)?.length ?? 0;
    return row(
      locale,
      `${Math.floor((100 * (total - missing)) / total)}%`,
      missing.toLocaleString("en-US"),
    );
  });
  return `${row("Locale", "Translated", "Untranslated")}${rows.join("")}\n`;
}

function nameUntranslated(untranslated: readonly Problem[], namesAll: boolean): string {
  const all = [...groupBy(untranslated, ({ locale }) => locale)];
  const named = all.filter(([, { length }]) => namesAll || length <= FEW_KEYS);
  const lists = named.map(
    ([locale, problems]) =>
      `Untranslated in ${locale}\n${problems.map(({ key }) => `  ${key}\n`).join("")}\n`,
  );
  return (
    lists.join("") + (named.length < all.length ? "--missing names every untranslated key.\n" : "")
  );
}

/** `total` is how many messages there are to translate. */
export function toReport(
  problems: readonly Problem[],
  locales: readonly string[],
  total: number,
  namesAll: boolean,
): string {
  const untranslated = problems.filter(({ code }) => code === "untranslated");
  const others = problems.filter(({ code }) => code !== "untranslated");
  const sections = Array.from(
    groupBy(others, ({ file }) => file ?? "All files"),
    ([file, found]) => {
      const ordered = [...found].sort((a, b) => a.severity.localeCompare(b.severity));
      return `${file}\n${[...groupBy(ordered, runOf).values()].map(describeRun).join("")}\n`;
    },
  );
  const table = untranslated.length
    ? toTable(untranslated, locales, total) + nameUntranslated(untranslated, namesAll)
    : "";
  const left = untranslated.length ? `, ${counted(untranslated.length, "untranslated key")}` : "";
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const summary = problems.length
    ? `${counted(errors, "error")}, ${counted(others.length - errors, "warning")}${left}`
    : "No problems";
  const hasUnknown = problems.some(({ code }) => code === "unknown-placeholder");
  const hint = hasUnknown
    ? "If your code supplies an unknown placeholder, name it with --global.\n"
    : "";
  return `${sections.join("")}${table}${hint}${summary}\n`;
}
