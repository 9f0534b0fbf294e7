// Text from a table or a flag, read as the number or date that its format needs.
import { quote, ValueFormatError } from "../errors";
import { readDateCell, readTimeCell, type DateOrder } from "../files/cell-date";
import { readNumberCell, type DecimalMark } from "../files/cell-number";
import { isCall } from "../formats/chain";
import { formatGuid } from "../formats/guid";
import { isNumeric } from "../formats/number/decimal";
import { dateLayout, type Pattern } from "../formats/pattern";
import type { Settings } from "../render/options";
import { isCounted, type Field } from "../render/program";
import { chainOf } from "../render/write-value";

export interface CellRules {
  readonly decimalMark: DecimalMark | undefined;
  readonly dateOrder: DateOrder | undefined;
}

interface Wants {
  readonly number: boolean;
  readonly date: boolean;
  /** The format shows no day, month or year, so a bare time will do. */
  readonly timeOnly: boolean;
  readonly pattern: Pattern | undefined;
}

const NOTHING: Wants = { number: false, date: false, timeOnly: false, pattern: undefined };

function wantsOf(field: Field, settings: Settings): Wants {
  if (field.isCount || isCounted(field.node.block)) return { ...NOTHING, number: true };
  // After any other formatter, the format no longer sees the cell itself.
  const step = chainOf(field, settings).steps.find(
    (each) => !isCall(each) || !["default", "trim"].includes(each.name),
  );
  if (!step) return NOTHING;
  if (isCall(step)) {
    const number = ["currency", "compact", "unit", "relative"].includes(step.name);
    return {
      ...NOTHING,
      number,
      date: step.name === "date" || step.name === "time",
      timeOnly: step.name === "time",
    };
  }
  const date = step.showsDate;
  // In a table these three mean dates; taking them for numbers would let a date serial through.
  const number =
    step.number.showsNumber && (!date || (!!step.number.standard && !"dfg".includes(step.text)));
  const timeOnly =
    date && !dateLayout(step, settings.culture).tokens.some(({ letter }) => /[dMyg]/.test(letter));
  return { number, date, timeOnly, pattern: step };
}

/** `isTable` says whether the value came from a table, where `1.500` is in doubt; in JSON or a flag it is not. */
export function cellReader(
  rules: CellRules,
  settings: Settings,
  isTable: () => boolean,
): NonNullable<Settings["prepare"]> {
  const known = new Map<Field, Wants>();
  return (value, field) => {
    const wants = known.get(field) ?? known.set(field, wantsOf(field, settings)).get(field)!;
    if ((!wants.number && !wants.date) || value === undefined || typeof value === "object")
      return value;
    if (wants.number && typeof value === "number") return value;
    const cell = `${value as string}`.trim();
    if (!cell) return null;
    if (wants.pattern && formatGuid(cell, wants.pattern.text)) return cell;
    if (wants.number && !isTable() && !rules.decimalMark && isNumeric(cell)) return cell;

    const numbers = wants.number ? readNumberCell(cell, rules.decimalMark) : [];
    const dates =
      wants.date && !numbers.length ? readDateCell(cell, rules.dateOrder, settings.culture) : [];
    const readings = [...numbers, ...dates, ...(wants.timeOnly ? readTimeCell(cell) : [])];
    if (readings.length === 1) return readings[0];

    const subject = `${quote(field.node.path)} is ${quote(cell)}, which`;
    const settler = numbers.length
      ? "--decimal-mark . or --decimal-mark ,"
      : "--date-order dmy, mdy or ymd";
    const kind = [wants.number && "number", wants.date && "date"].filter(Boolean).join(" or ");
    const hint =
      !wants.number && isNumeric(cell)
        ? "; write dates as 2026-03-01, not as serial numbers or timestamps"
        : "";
    throw new ValueFormatError(
      "invalid-value",
      readings.length
        ? `${subject} could be ${readings.join(" or ")}; say which with ${settler}`
        : `${subject} is no ${kind}${hint}`,
    );
  };
}
