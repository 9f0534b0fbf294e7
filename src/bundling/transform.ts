// One file, with each call that can be compiled.
import { MagicString, type SourceMap } from "magic-string";
import type { CheckedOptions } from "./options";
import { findDisagreement, planCall } from "./plan-call";
import { Rewriter } from "./rewrite";
import { scriptsIn } from "./scripts";
import { readSourceFile, type Fault, type SourceFile } from "./source-file";

export interface Transformed {
  readonly faults: readonly Fault[];
  readonly file?: SourceFile;
  /** Undefined where nothing has changed. */
  readonly result?: { code: string; map: SourceMap };
}

/** A component's markup is no JavaScript until its own plug-in has read it. */
function faultInMarkup(source: string, markup: string): Fault[] {
  const [call] = /(?:["'`]\s*\.|(?<![\w$.]))formatWith\(.{0,20}/.exec(markup) ?? [];
  const message =
    "This call of formatWith cannot be compiled: it stands in the markup; move it into the script";
  return call ? [{ message, offset: source.indexOf(call) }] : [];
}

export function transformFile(
  source: string,
  path: string,
  { defaults, engine }: CheckedOptions,
  helpersFile: string,
  written?: SourceFile,
): Transformed {
  const scripts = scriptsIn(source, path);
  if (!scripts) return { faults: [] };
  const file = readSourceFile(path, scripts, written);
  if ("message" in file) return { faults: engine ? [] : [file] };
  const plans = file.calls.flatMap((call) => planCall(call, file, defaults) ?? []);
  const faults = [
    ...[findDisagreement(file, defaults) ?? []].flat(),
    ...plans.filter((plan) => "message" in plan).filter(({ isBroken }) => isBroken ?? !engine),
    ...(engine ? [] : faultInMarkup(source, scripts.markup)),
  ].sort((one, other) => one.offset - other.offset);
  const compiled = plans.filter((plan) => "call" in plan);
  if (faults.length || !compiled.length) return { faults };
  const rewriter = new Rewriter(file, new MagicString(source));
  for (const plan of compiled) rewriter.rewriteCall(plan);
  return { faults, file, result: rewriter.finish(scripts, helpersFile, path) };
}

/** As `transformFile`, for what TypeScript has made of the file `written`. A fault is shown at its place there. */
export function transformCompiled(
  source: string,
  written: string,
  path: string,
  options: CheckedOptions,
  helpersFile: string,
): Transformed {
  const before = transformFile(written, path, options, helpersFile);
  if (before.faults.length) return before;
  const after = transformFile(source, path, options, helpersFile, before.file);
  // In CommonJS or ES5, a call is no longer known for ours, or its constants for constant.
  const isLost = after.faults.length || (!options.engine && before.result && !after.result);
  const message =
    "The calls of formatWith cannot be compiled after ts-loader; in tsconfig.json, set module and target to es2020 or later";
  return isLost ? { faults: [{ message, offset: 0 }] } : after;
}
