// Which text is a number's. A column never cuts it, since what is left would be another number.
import { isCollection } from "../resolve/kinds";
import { toNumeric } from "../values/decimal";
import { asNumber, formatMethodOf } from "../values/read-value";
import type { Apply, FormatRun, ReadyStep } from "./context";
import { isCall, type Chain, type Step } from "./step";

/** A number as people write one: `1,234.50`, `-1 234,5`, `($12)` or `12.5%`. */
const AMOUNT =
  /^[-+−(]?\p{Sc}?(?:\d{1,3}(?:[,.'’\p{Zs}]\d{3})+|\d+)(?:[.,]\d+)?(?:\p{Zs}?[\p{Sc}%])?[-)]?$/u;

export function spellsNumber(text: string): boolean {
  return toNumeric(text) !== undefined || AMOUNT.test(text.trim());
}

/** The number formats of a chain that a column follows, each with whether it takes dates too, as `d` does. */
export function numberFormatsBeforeColumn({ steps }: Chain): Map<Step, boolean> {
  const last = steps.findLastIndex((step) => isCall(step) && step.row?.effect === "pads");
  const formats = steps
    .slice(0, Math.max(last, 0))
    .filter((step) =>
      isCall(step) ? step.row?.takes === "number" && step.row.gives === "text" : step.showsNumber,
    );
  return new Map(formats.map((step) => [step, !isCall(step) && step.showsDate]));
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

export function guardColumns(chain: Chain, ready: ReadyStep<FormatRun>[]): ReadyStep<FormatRun>[] {
  const guarded = numberFormatsBeforeColumn(chain);
  return ready.map(([apply, takesNull = false], index) => {
    const isForDatesToo = guarded.get(chain.steps[index]!);
    return [isForDatesToo === undefined ? apply : beforeColumn(apply, isForDatesToo), takesNull];
  });
}
