// The problems of many templates by their cause, since one remedy mends all of a cause.
import { remember } from "../../base/cache";
import { isUnproven } from "../../convert/prove";
import type { ConvertProblem } from "../../convert/types";
import { counted } from "../output";

interface Group {
  readonly title: string;
  readonly isError: boolean;
  readonly templates: Set<string>;
  /** A partial's place comes again with each template that includes it. */
  readonly places: Set<string>;
}

const PLACES_SHOWN = 3;

export class Report {
  readonly counts = { all: 0, errors: 0, warnings: 0, sampled: 0 };
  readonly #groups = new Map<string, Group>();
  readonly #showsAll: boolean;

  constructor(showsAll: boolean) {
    this.#showsAll = showsAll;
  }

  /** `fileOf` gives the file that a problem is in, which may be a partial. */
  add(
    path: string,
    problems: readonly ConvertProblem[],
    fileOf: (problem: ConvertProblem) => string,
    hasSamples: boolean,
  ): void {
    const hasError = problems.some(({ severity }) => severity === "error");
    this.counts.all++;
    if (hasError) this.counts.errors++;
    else if (problems.length) this.counts.warnings++;
    if (hasSamples && !hasError && !problems.some(isUnproven)) this.counts.sampled++;
    for (const problem of problems) {
      const { severity, cause, line, column, message } = problem;
      const title = `${severity}: ${cause}`;
      const { templates, places } = remember(this.#groups, title, () => ({
        title,
        isError: severity === "error",
        templates: new Set<string>(),
        places: new Set<string>(),
      }));
      templates.add(path);
      if (this.#showsAll || places.size <= PLACES_SHOWN) {
        places.add(`${fileOf(problem)}:${line}:${column}: ${message}`.replaceAll("\n", "\n    "));
      }
    }
  }

  #linesOf({ title, templates, places }: Group): string[] {
    const shown = [...places].slice(0, this.#showsAll ? undefined : PLACES_SHOWN);
    const more = shown.length < places.size ? ["and more, which --all lists"] : [];
    return [
      `${title}, in ${counted(templates.size, "template")}`,
      ...[...shown, ...more].map((line) => `  ${line}`),
      "",
    ];
  }

  /** `withSamples` says whether any were asked for, and `standIns` are the formatters that were only named. */
  toText(withSamples: boolean, standIns: readonly string[]): string {
    const groups = [...this.#groups.values()].sort(
      (one, other) => +other.isError - +one.isError || other.templates.size - one.templates.size,
    );
    const { all, errors, warnings, sampled } = this.counts;
    const caveat = standIns.length ? `, with a stand-in for ${standIns.join(", ")}` : "";
    const proof = withSamples
      ? `; ${sampled} gave the old text for all their samples${caveat}`
      : "";
    const summary = `${counted(all, "template")}: ${errors} with errors, ${warnings} with only warnings, ${all - errors - warnings} with neither${proof}`;
    return [...groups.flatMap((group) => this.#linesOf(group)), summary, ""].join("\n");
  }
}
