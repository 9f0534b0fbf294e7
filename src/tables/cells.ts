// Text from a table or a flag, read as the number or date that its format needs.
import { quote } from "../base/errors";
import { isGuidFormat } from "../formats/numbers/format-numeric";
import { isCounted, takenBy } from "../parse/blocks";
import type { PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import { bindPath } from "../resolve/resolve";
import { TIME_REMEDY } from "../values/date-time";
import { isNumeric } from "../values/decimal";
import { asDuration } from "../values/duration";
import { isGuid } from "../values/read-value";
import { refuseValue } from "../values/value-errors";
import { readDateCell, readTimeCell, type DateOrder } from "./cell-date";
import { readNumberCell, type DecimalMark } from "./cell-number";
import { wantsOf, wantsOfInputs, type Wants } from "./cell-wants";

export interface CellRules {
  readonly decimalMark: DecimalMark | undefined;
  readonly dateOrder: DateOrder | undefined;
}

/** As spreadsheets in other languages save it. */
const FALSE_ABROAD =
  /^(FALSCH|FAUX|FALSO|ONWAAR|FALSKT?|FAŁSZ|ЛОЖЬ|EPÄTOSI|NEPRAVDA|HAMIS|YANLIŞ)$/;

/** A cell has no type, so its way of saying no is read as that. */
function isNo(cell: string, rules: CellRules): boolean {
  return (
    /^false$/i.test(cell) ||
    FALSE_ABROAD.test(cell) ||
    readNumberCell(cell, rules.decimalMark).some((numeral) => !+numeral)
  );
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
    const wants = wantsOf(node, settings);
    for (const [input, each] of wantsOfInputs(node, wants, settings)) known.set(input, each);
    for (const echo of isCounted(node.block) ? echoesOf(node) : []) {
      learn(echo);
      // A plural has read its cell already, and reading 1.234 again could make it 1234.
      known.set(echo, {});
    }
    return known.set(node, wants).get(node)!;
  }
  function readCell(node: PlaceholderNode, value: unknown): unknown {
    const wants = known.get(node) ?? learn(node);
    const isCondition =
      node.role === "truth" || (takenBy(node.block) === "truth" && !node.block!.args);
    if (isCondition && typeof value === "string" && isNo(value.trim(), rules)) return false;
    if (
      wants.mayBeNumber &&
      typeof value === "string" &&
      isTable() &&
      /^[-+\d.,' ]+$/.test(value)
    ) {
      const [only, another] = readNumberCell(value, rules.decimalMark);
      return another === undefined ? (only ?? value) : value;
    }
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
    if (wants.mayBeWord && !/\d/.test(cell)) return cell;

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
    refuseValue(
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
