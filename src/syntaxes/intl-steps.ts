// The formats of ICU and i18next, applied in a render.
import { quote, ValueFormatError } from "../base/errors";
import { withFacts } from "../base/facts";
import { suggesting } from "../base/suggest";
import { bindUsers } from "../formats/bind-steps";
import { spendSteps, type Format, type FormatRules } from "../formats/context";
import { spendOnNewCall, STEPS_PER_CALL } from "../formats/intl-costs";
import type { IntlStep, PlaceholderNode } from "../parse/nodes";
import type { Run, Writing } from "../render/types";
import { emitValue, showValue } from "../render/write-value";
import { hasOwn, isCollection, sizeOf } from "../resolve/kinds";
import { I18NEXT_FORMATS, settleOptions } from "./i18next/formats";
import { writeIntlDate, writeIntlNumber } from "./intl-values";

/** The user's formatter that a step names: in any letter case, and an exact match first. */
function usersFormatterFor(name: string, { formatterNames }: FormatRules): string | undefined {
  const lower = name.toLowerCase();
  return formatterNames.includes(name)
    ? name
    : formatterNames.find((each) => each.toLowerCase() === lower);
}

export function isUsersStep(step: IntlStep, rules: FormatRules): boolean {
  return step.kind === "named" && !!usersFormatterFor(step.name, rules);
}

function applyNamed(
  { name, options, args }: IntlStep & { kind: "named" },
  value: unknown,
  path: string,
  run: Run,
): unknown {
  const { settings } = run;
  const own = usersFormatterFor(name, settings);
  if (own) {
    return bindUsers({ name: own, args, text: own }, { rules: settings })(value, run) ?? null;
  }
  const lower = name.toLowerCase();
  if (!hasOwn(I18NEXT_FORMATS, lower)) {
    const names = [...settings.formatterNames, ...Object.keys(I18NEXT_FORMATS)];
    const remedy = "; add it to the option formatters";
    const { text, about } = suggesting(`Unknown format ${quote(name)}`, name, names, remedy);
    throw withFacts(new ValueFormatError("unknown-format", text), { about });
  }
  if (isCollection(value)) spendSteps(run, sizeOf(value) ?? 0);
  // Under `fields`, the data holds more than the message may read.
  const data = settings.fields ? undefined : run.data;
  const settled = settleOptions(lower, options, data, path, settings);
  // The options of a `$t` reach here as data, so the format's own text would not tell that it is new.
  const price = lower === "number" || lower === "currency" ? "number" : "other";
  spendOnNewCall(lower + JSON.stringify(settled[0]), price, run);
  return I18NEXT_FORMATS[lower]!(value, ...settled);
}

const INTL_WRITERS = { number: writeIntlNumber, date: writeIntlDate };

export function applyIntlSteps(
  { steps = [], format = "", path }: PlaceholderNode,
  value: unknown,
  run: Run,
): unknown {
  let result = value;
  for (const step of steps) {
    if (result === null || result === undefined) return null;
    spendSteps(run, STEPS_PER_CALL);
    if (step.kind === "named") result = applyNamed(step, result, path, run);
    else {
      spendOnNewCall(format, "other", run);
      result = INTL_WRITERS[step.kind](result, step.options, run.settings);
    }
  }
  return result;
}

/** For a syntax that has its own way to print some values. `print` gives undefined to leave one to ours. */
export function bindWithSteps(
  node: PlaceholderNode,
  format: Format,
  print: (value: unknown) => string | undefined,
): Writing {
  const isPlain = !node.steps && format.bare === "value";
  function write(value: unknown, run: Run): string {
    if (isPlain && run.isDirect && typeof value === "string") return value;
    const result = applyIntlSteps(node, value, run);
    const shown = typeof result === "string" && node.steps ? result : print(result);
    return emitValue(node, value, shown ?? showValue(format, result, run), run);
  }
  return { write, takesMissing: false };
}
