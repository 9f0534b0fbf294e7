// Which text is a number's. A column never cuts it, and no step misreads it, since either would give another number.
import { numberMarks } from "../locale/number-marks";
import { isCollection } from "../resolve/kinds";
import { isNumeric, toNumeric } from "../values/decimal";
import { asNumber, formatMethodOf } from "../values/read-value";
import { invalidFormat, type Apply, type FormatRun, type ReadyStep } from "./context";
import { computes } from "./formatters/table";
import { isCall, type Chain, type Step } from "./step";

/** A number as people write one: `1,234.50`, `-1 234,5`, `($12)` or `12.5%`. */
const AMOUNT =
  /^[-+−(]?\p{Sc}?(?:\d{1,3}(?:[,.'’\p{Zs}]\d{3})+|\d+)(?:[.,]\d+)?(?:\p{Zs}?[\p{Sc}%])?[-)]?$/u;

export function spellsNumber(text: string): boolean {
  return toNumeric(text) !== undefined || AMOUNT.test(text.trim());
}

function isNumberFormat(step: Step): boolean {
  return isCall(step) ? step.row?.takes === "number" && !computes(step.row) : step.showsNumber;
}

function numberFormatsBefore({ steps }: Chain, isIt: (step: Step) => boolean): Step[] {
  return steps
    .slice(0, Math.max(steps.findLastIndex(isIt), 0))
    .filter((step) => isNumberFormat(step) && (!isCall(step) || step.row!.gives === "text"));
}

/** The number formats of a chain that a column follows, each with whether it takes dates too, as `d` does. */
export function numberFormatsBeforeColumn(chain: Chain): Map<Step, boolean> {
  const formats = numberFormatsBefore(chain, (step) => isCall(step) && step.row?.effect === "pads");
  return new Map(formats.map((step) => [step, !isCall(step) && step.showsDate]));
}

/** The number formats whose text a later step would read as a number again. */
export function numberFormatsReread(chain: Chain): Step[] {
  return numberFormatsBefore(chain, isNumberFormat);
}

/** In German, `N0` writes 1235 as `1.235`, which the next number format would take for a fraction. */
function beforeRereading(apply: Apply, { text }: Step): Apply {
  return (value, run) => {
    const made = apply(value, run);
    const hasDot = typeof made === "string" && made.includes(".") && isNumeric(made);
    return hasDot && numberMarks(run.settings.locale).group === "."
      ? invalidFormat(text, "gives text that a later step would misread; keep one number format")
      : made;
  };
}

/** Notes whether such a format meets a number. A value that formats itself is taken for an amount, unless the format `isForDatesToo`. */
export function beforeColumn(apply: Apply, isForDatesToo: boolean): Apply {
  const isAmount = (item: unknown): boolean =>
    asNumber(item) !== undefined || (!isForDatesToo && !!formatMethodOf(item));
  return (value, run) => {
    run.hasNumberText ||= (isCollection(value) ? Array.from(value) : [value]).some(isAmount);
    return apply(value, run);
  };
}

export function guardNumberText(
  chain: Chain,
  ready: ReadyStep<FormatRun>[],
): ReadyStep<FormatRun>[] {
  const [guarded, reread] = [numberFormatsBeforeColumn(chain), new Set(numberFormatsReread(chain))];
  return ready.map(([given, takesNull = false], index) => {
    const step = chain.steps[index]!;
    const apply = reread.has(step) ? beforeRereading(given, step) : given;
    return [guarded.has(step) ? beforeColumn(apply, guarded.get(step)!) : apply, takesNull];
  });
}
