// Renders each sample both ways.
import { attempt, FormatWithError } from "../base/errors";
import { factsOf } from "../base/facts";
import { fullSettings } from "../options/defaults";
import type { Options } from "../options/options";
import { toSettings } from "../options/to-settings";
import { renderText, toProgram } from "../render/program";
import type { Findings } from "./findings";
import type { ConvertProblem } from "./types";

export interface Pair {
  readonly source: string;
  readonly template: string;
  readonly options: Options;
  /** Whether a warning has said already that the indent of lines differs. */
  readonly ignoresIndent: boolean;
}

const SHOWN = 40;
const REFUSED = "a sample that the old engine refuses";

export function isUnproven({ cause }: ConvertProblem): boolean {
  return cause === REFUSED;
}

/** The place in the old text that follows the last of its own words which both have printed. */
function placeAfter(common: string, source: string): number {
  for (let length = Math.min(common.length, SHOWN); length > 2; length--) {
    const at = source.indexOf(common.slice(-length));
    if (at >= 0) return at + length;
  }
  return 0;
}

export function prove(
  { source, template, options, ignoresIndent }: Pair,
  renderOld: (data: unknown) => string,
  samples: readonly unknown[],
  findings: Findings,
): void {
  const settings = toSettings(options, fullSettings);
  const program = toProgram(template, settings);
  // Handlebars spells an apostrophe with the other entity.
  const evenly = (text: string): string =>
    (ignoresIndent ? text.replace(/^[ \t]+/gm, "") : text).replaceAll("&#x27;", "&#39;");
  samples.forEach((data, index) => {
    const sample = `sample ${index + 1}`;
    let old: string;
    findings.offset = 0;
    try {
      old = evenly(renderOld(data));
    } catch (error) {
      if (error instanceof FormatWithError && error.code === "missing-feature") throw error;
      return findings.warn(
        REFUSED,
        `The old engine fails for ${sample}, so that proves nothing: ${(error as Error).message}`,
      );
    }
    const result = attempt(() => evenly(renderText(program, data, settings)));
    if (result === old) return;
    if (typeof result !== "string") {
      return findings.add(
        "differs",
        "a sample that differs",
        `It fails for ${sample}: ${factsOf(result).reason ?? result.message}`,
      );
    }
    let at = 0;
    while (result[at] === old[at]) at++;
    const from = Math.max(at - SHOWN / 4, 0);
    const [was, is] = [old, result].map((text) => JSON.stringify(text.slice(from, at + SHOWN)));
    findings.offset = placeAfter(old.slice(0, at), source);
    findings.add(
      "differs",
      "a sample that differs",
      `For ${sample}, the old engine gave ${was}, and it now gives ${is}`,
    );
  });
}
