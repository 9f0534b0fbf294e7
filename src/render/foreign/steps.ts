// The formats of ICU and i18next, applied in a render.
import type { ForeignNode, ForeignStep } from "../../dialects/nodes";
import { quote, ValueFormatError } from "../../errors";
import { spendOnNewCall, STEPS_PER_CALL, STEPS_PER_NEW } from "../../formats/built-in";
import { spendSteps } from "../../formats/context";
import { applyI18nextFormat, I18NEXT_FORMATS } from "../../formats/foreign/i18next-formats";
import { writeIntlDate, writeIntlNumber } from "../../formats/foreign/intl-values";
import { callFormatter } from "../../formats/format-value";
import { usersFormatterFor } from "../../formats/formatters";
import { hasOwn, isCollection, sizeOf } from "../../resolve/kinds";
import { suggest } from "../../suggest";
import type { Writer } from "../field";
import type { Run } from "../run";
import { showValue, writeValue } from "../write-value";

function applyNamed(
  { name, options, args }: ForeignStep & { kind: "named" },
  value: unknown,
  path: string,
  run: Run,
): unknown {
  const { settings } = run;
  const own = usersFormatterFor(name, settings);
  if (own) return callFormatter({ name: own, args, text: own }, value, run);
  const lower = name.toLowerCase();
  if (!hasOwn(I18NEXT_FORMATS, lower)) {
    const hint =
      suggest(name, [...Object.keys(settings.formatters ?? {}), ...Object.keys(I18NEXT_FORMATS)]) ||
      "; add it to the option formatters";
    throw new ValueFormatError("unknown-format", `Unknown format ${quote(name)}${hint}`);
  }
  if (isCollection(value)) spendSteps(run, sizeOf(value) ?? 0);
  // Under `fields`, the data holds more than the message may read.
  return applyI18nextFormat(
    I18NEXT_FORMATS[lower]!,
    value,
    options,
    settings.fields ? undefined : run.scope.data,
    path,
    settings,
  );
}

export function applyForeignSteps(
  { steps = [], format = "", path }: ForeignNode,
  value: unknown,
  run: Run,
): unknown {
  let result = value;
  for (const step of steps) {
    if (result === null || result === undefined) return null;
    spendSteps(run, STEPS_PER_CALL);
    spendOnNewCall(format, STEPS_PER_NEW.other, run);
    result =
      step.kind === "named"
        ? applyNamed(step, result, path, run)
        : (step.kind === "date" ? writeIntlDate : writeIntlNumber)(
            result,
            step.options,
            run.settings,
          );
  }
  return result;
}

/** A writer for a syntax that has its own way to print some values. `print` gives undefined to leave one to ours. */
export function foreignWriter(print: (value: unknown) => string | undefined): Writer {
  return (field, value, run) => {
    const node: ForeignNode = field.node;
    if (run.isDirect && !node.steps && typeof value === "string") return value;
    const result = applyForeignSteps(node, value, run);
    const shown = typeof result === "string" && node.steps ? result : print(result);
    return writeValue(field, value, run, shown ?? showValue(field, result, run));
  };
}
