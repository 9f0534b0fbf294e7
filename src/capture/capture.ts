// A log line in its three parts: the template, the text and the values.
import { oncePer } from "../base/cache";
import { FormatWithError, ValueFormatError } from "../base/errors";
import { asText } from "../base/expect";
import { checkLimit } from "../base/limits";
import type { Options } from "../options/options";
import { toSettings } from "../options/to-settings";
import { startIncluding } from "../render/include";
import { Notes } from "../render/notes";
import { boundFor, cachedProgram } from "../render/program";
import { render, startRun } from "../render/render";
import type { Settings } from "../render/types";
import { watched } from "./watch";

/** What `capture` gives. */
export interface Captured {
  readonly template: string;
  /** The template itself, where there was a fault. */
  readonly text: string;
  /** Each path that was read, under one flat key. After a fault, those that were read before it. */
  readonly values: Record<string, unknown>;
  readonly error?: FormatWithError;
}

const watchedOnce = /* @__PURE__ */ oncePer(watched);

/** `customFormat`, and a function as `escape`, may mask any value. Only their answers tell which. */
function withHooksHeard(settings: Settings, notes: Notes): Settings {
  const { customFormat, escape } = settings;
  if (!customFormat && typeof escape !== "function") return settings;
  function heard<Answer>(answer: Answer, unchanged: unknown): Answer {
    notes.isRewritten ||= answer !== unchanged;
    return answer;
  }
  return {
    ...settings,
    customFormat: customFormat && ((...given) => heard(customFormat(...given), undefined)),
    escape: typeof escape === "function" ? (text) => heard(escape(text), text) : escape,
  };
}

function renderNoting(source: string, data: unknown, settings: Settings, notes: Notes): string {
  const program = watchedOnce(boundFor(cachedProgram(source, settings), settings));
  const run = startRun(source, data, withHooksHeard(settings, notes));
  run.notes = notes;
  if (settings.templates) run.including = startIncluding(watchedOnce);
  const text = render(program, run);
  checkLimit(settings.limits, "output", text.length);
  return text;
}

export function captureSource(
  template: string,
  data: unknown,
  options: Options | undefined,
  base: Settings,
): Captured {
  const notes = new Notes();
  const { values } = notes;
  try {
    return {
      template,
      text: renderNoting(template, data, toSettings(options, base), notes),
      values,
    };
  } catch (cause) {
    const error =
      cause instanceof FormatWithError
        ? cause
        : new ValueFormatError("callback-failed", "A getter or hook failed", undefined, { cause });
    return { template, text: asText(template), values, error };
  }
}
