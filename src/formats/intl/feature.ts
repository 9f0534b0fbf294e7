// Formatters that hand the work to Intl. As with .NET formats, text of another kind passes through.
import { datePhrase, numberPhrase, relativePhrase } from "../../locale/phrases";
import type { Numeric } from "../../values/decimal";
import { asMoment } from "../../values/moment";
import { isCollection } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import { invalidFormat, spendSteps, type FormatContext, type FormatRun } from "../context";
import type { BuiltIn, FormatterFeature } from "../features";
import { joinItems, numberIn } from "../format-value";

// A call to Intl costs about this many list items.
const STEPS_PER_CALL = 20;

interface IntlFormatter<Value> extends Omit<BuiltIn, "apply"> {
  readonly read: (value: unknown, run: FormatRun) => Value | undefined;
  readonly write: (value: Value, context: FormatContext) => string;
}

function toBuiltIn<Value>({ read, write, ...traits }: IntlFormatter<Value>): BuiltIn {
  function apply(
    value: unknown,
    context: FormatContext,
    run: FormatRun,
    depth: number = 1,
  ): string {
    if (isCollection(value)) {
      return joinItems(value, run, depth, (item) => apply(item ?? "", context, run, depth + 1));
    }
    const known = read(value, run);
    if (known === undefined) {
      return typeof value === "string" ? value : invalidValue(`a ${traits.takes}`, value);
    }
    spendSteps(run, STEPS_PER_CALL);
    try {
      return write(known, context);
    } catch (cause) {
      // That is how Intl refuses an unknown currency, unit or style.
      return invalidFormat(context.args.join(), "is refused by Intl", { cause });
    }
  }
  return { ...traits, apply };
}

function numeric(least: number, most: number, write: IntlFormatter<Numeric>["write"]): BuiltIn {
  return toBuiltIn({ least, most, takes: "number", read: numberIn, write });
}

function dated(option: "dateStyle" | "timeStyle", usual: string): BuiltIn {
  return toBuiltIn({
    least: 0,
    most: 1,
    takes: "date",
    read: asMoment,
    write: ({ time, isWall }, { locale, timeZone, args: [style = usual] }) =>
      datePhrase(time, locale, { [option]: style, timeZone: isWall ? "UTC" : timeZone }),
  });
}

export const intlFeature: FormatterFeature<"intl"> = {
  name: "intl",
  formatters: {
    currency: /* @__PURE__ */ numeric(
      1,
      2,
      (value, { locale, args: [currency, currencyDisplay] }) =>
        numberPhrase(value, locale, { style: "currency", currency, currencyDisplay }),
    ),
    compact: /* @__PURE__ */ numeric(0, 1, (value, { locale, args: [compactDisplay] }) =>
      numberPhrase(value, locale, { notation: "compact", compactDisplay }),
    ),
    unit: /* @__PURE__ */ numeric(1, 2, (value, { locale, args: [unit, unitDisplay] }) =>
      numberPhrase(value, locale, { style: "unit", unit, unitDisplay }),
    ),
    relative: /* @__PURE__ */ numeric(1, 2, (value, { locale, args: [unit, words = "auto"] }) =>
      relativePhrase(Number(value), unit!, locale, { numeric: words }),
    ),
    date: /* @__PURE__ */ dated("dateStyle", "medium"),
    time: /* @__PURE__ */ dated("timeStyle", "short"),
  },
};
