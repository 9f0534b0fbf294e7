// Text from a table or a flag, read as the number or date that its format needs.
import { quote, ValueFormatError } from "../errors";
import { isCall, splitChain } from "../formats/chain";
import { formatterRow } from "../formats/formatters/table";
import { isGuidFormat } from "../formats/numbers/format-numeric";
import type { Pattern } from "../formats/pattern";
import { splitTest } from "../parse/block-heads";
import { comparisonsIn, isCounted, type Argument, type PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import { bindPath } from "../resolve/resolve";
import { TIME_REMEDY } from "../values/date-time";
import { isNumeric } from "../values/decimal";
import { asDuration } from "../values/duration";
import { isGuid } from "../values/read-value";
import { readDateCell, readTimeCell, type DateOrder } from "./cell-date";
import { readNumberCell, type DecimalMark } from "./cell-number";

export interface CellRules {
  readonly decimalMark: DecimalMark | undefined;
  readonly dateOrder: DateOrder | undefined;
}

interface Wants {
  readonly number: boolean;
  readonly date: boolean;
  /** The format shows no day, month or year, so a bare time will do. */
  readonly timeOnly: boolean;
  readonly duration: boolean;
  readonly pattern: Pattern | undefined;
}

const NOTHING: Wants = {
  number: false,
  date: false,
  timeOnly: false,
  duration: false,
  pattern: undefined,
};

function wantsOfTest(test: Argument | undefined): Wants {
  const [name, bare] = test ? splitTest(test) : [];
  if (name === "has") return NOTHING;
  if (bare) {
    return {
      ...NOTHING,
      number: isNumeric(bare),
      date: !isNumeric(bare),
      timeOnly: /^\d+:/.test(bare),
    };
  }
  const isOrdered = typeof test?.operand === "object" && !name!.startsWith("is");
  return { ...NOTHING, number: isOrdered, date: isOrdered };
}

/** A cell has no type, so its way of saying no is read as that. */
function isNo(cell: string, rules: CellRules): boolean {
  return (
    /^false$/i.test(cell) || readNumberCell(cell, rules.decimalMark).some((numeral) => !+numeral)
  );
}

function wantsOf({ block, format = "", steps }: PlaceholderNode, settings: Settings): Wants {
  if (steps) {
    const kind = steps[0]?.kind === "named" ? steps[0].name : steps[0]?.kind;
    return { ...NOTHING, number: /^(number|currency|relativetime)$/i.test(kind ?? "") };
  }
  if (block?.kind === "if") return wantsOfTest(block.args?.[0]);
  if (block) return { ...NOTHING, number: isCounted(block) };
  // After any other formatter, the format no longer sees the cell itself.
  const step = splitChain(format, settings).steps.find(
    (each) => !isCall(each) || !["default", "or", "trim"].includes(each.name),
  );
  if (!step) return NOTHING;
  if (isCall(step)) {
    const { takes } = formatterRow(step.name)!;
    return {
      ...NOTHING,
      number: takes === "number",
      date: takes === "date",
      timeOnly: step.name === "time",
      duration: takes === "duration",
    };
  }
  if (step.word) return NOTHING;
  const { showsDate, showsNumber, showsDuration: duration, isStandard, unquoted } = step;
  const date = showsDate && (!isStandard || step.text.length === 1);
  // In a table these three mean dates; taking them for numbers would let a date serial through.
  const number = showsNumber && (!date || (isStandard && !"dfg".includes(step.text)));
  const timeOnly = date && (isStandard ? "tT".includes(step.text) : !/[dMyg]/.test(unquoted));
  return { number, date, timeOnly, duration, pattern: step };
}

/** For the placeholders in a test or a sum. `own` is what their placeholder wants. */
function* wantsOfInputs(
  { block, format = "", inputs = [], steps }: PlaceholderNode,
  own: Wants,
  settings: Settings,
): Generator<[PlaceholderNode, Wants]> {
  for (const { operand } of block?.kind === "if" ? (block.args ?? []) : []) {
    if (typeof operand === "object") yield [operand, own];
  }
  for (const { condition } of block?.branches ?? []) {
    for (const { subject, test } of condition ? comparisonsIn(condition) : []) {
      yield [subject, wantsOfTest(test)];
      if (typeof test?.operand === "object") yield [test.operand, wantsOfTest(test)];
    }
  }
  const calls =
    block || steps || !inputs.length ? [] : splitChain(format, settings).steps.filter(isCall);
  const takers = calls.flatMap((call) =>
    call.args.filter((each) => each.startsWith(settings.open)).map(() => call),
  );
  for (const [index, call] of takers.length === inputs.length ? takers.entries() : []) {
    if (formatterRow(call.name)?.computes) yield [inputs[index]!, { ...NOTHING, number: true }];
  }
}

/** Each `<.>` that shows this block's own value. */
function echoesOf({ block }: PlaceholderNode): PlaceholderNode[] {
  return (block?.branches ?? [])
    .flatMap(({ nodes }) => nodes)
    .flatMap((node) =>
      node.type === "placeholder" && node.path === "." ? [node, ...echoesOf(node)] : [],
    );
}

/** `isTable` says whether the value came from a table, where `1.500` is in doubt; in JSON or a flag it is not. */
export function bindCells(
  rules: CellRules,
  settings: Settings,
  isTable: () => boolean,
): typeof bindPath {
  const known = new Map<PlaceholderNode, Wants>();
  function learn(node: PlaceholderNode): Wants {
    // A plural has read its cell already, and reading 1.234 again could make it 1234.
    if (isCounted(node.block)) for (const echo of echoesOf(node)) known.set(echo, NOTHING);
    const wants = wantsOf(node, settings);
    for (const [input, each] of wantsOfInputs(node, wants, settings)) known.set(input, each);
    return known.set(node, wants).get(node)!;
  }
  function readCell(node: PlaceholderNode, value: unknown): unknown {
    const wants = known.get(node) ?? learn(node);
    const isCondition = node.role === "truth" || (node.block?.kind === "if" && !node.block.args);
    if (isCondition && typeof value === "string" && isNo(value.trim(), rules)) return false;
    if (
      (!wants.number && !wants.date && !wants.duration) ||
      value === undefined ||
      typeof value === "object"
    ) {
      return value;
    }
    if (wants.number && typeof value === "number") return value;
    const cell = `${value as string}`.trim();
    if (!cell) return null;
    if (wants.duration && asDuration(cell)) return cell;
    if (wants.pattern && isGuidFormat(wants.pattern.text) && isGuid(cell)) return cell;
    if (wants.number && !isTable() && !rules.decimalMark && isNumeric(cell)) return cell;

    const numbers = wants.number ? readNumberCell(cell, rules.decimalMark) : [];
    const dates =
      wants.date && !numbers.length ? readDateCell(cell, rules.dateOrder, settings.locale) : [];
    const readings = [...numbers, ...dates, ...(wants.timeOnly ? readTimeCell(cell) : [])];
    if (readings.length === 1) return readings[0];

    const subject = `${quote(node.path)} is ${quote(cell)}, which`;
    const settler = numbers.length
      ? "--decimal-mark . or --decimal-mark ,"
      : "--date-order dmy, mdy or ymd";
    const kind =
      [wants.number && "number", wants.date && "date"].filter(Boolean).join(" or ") || "duration";
    const hint =
      !wants.number && isNumeric(cell)
        ? `; write dates as 2026-03-01, not as serial numbers${TIME_REMEDY}`
        : "";
    throw new ValueFormatError(
      "invalid-value",
      readings.length
        ? `${subject} could be ${readings.join(" or ")}; say which with ${settler}`
        : `${subject} is no ${kind}${hint}`,
    );
  }
  return (node, around) => {
    const read = bindPath(node, around);
    return (scope, path) => readCell(node, read(scope, path));
  };
}
