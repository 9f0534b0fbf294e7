// Lists with named items, a limit, or separators of their own.
import { invalidFormat, spendSteps } from "../../formats/context";
import { sizeOf } from "../../resolve/kinds";
import { branchOf, type Argument } from "../../syntax/nodes";
import { asItems } from "../../values/read-value";
import { invalidValue } from "../../values/value-errors";
import type { Field, Sequence } from "../field";
import { itemCost } from "../list-cost";
import { emitText, type Run } from "../run";
import { renderBranch, writeListBlock } from "../write-block";
import { writeValue } from "../write-value";
import { readInputText } from "./inputs";

/** The first `most` items, and how many are left. */
function takeItems(
  items: Iterable<unknown>,
  most: number,
  run: Run,
): [shown: unknown[], left: number] {
  const size = sizeOf(items);
  const shown: unknown[] = [];
  let count = 0;
  for (const item of items) {
    if (count++ < most) shown.push(item ?? null);
    else if (size !== undefined) return [shown, size - most];
    spendSteps(run, itemCost(items, 1));
  }
  return [shown, count - shown.length];
}

function readLimit({ word, operand }: Argument, run: Run): number {
  const text = typeof operand === "object" ? readInputText(operand, run) : word;
  return /^\d+$/.test(text) ? +text : invalidFormat("more", "takes a whole number");
}

/** A separator from the data is a value like any other, and is escaped. */
function writeSeparator({ operand }: Argument, field: Field, run: Run): string {
  if (typeof operand !== "object") return emitText(run, operand!);
  return writeValue(
    { ...field, node: operand, chain: undefined },
    readInputText(operand, run),
    run,
  );
}

function renderNamed(
  each: Sequence,
  names: readonly Argument[],
  item: unknown,
  position: number,
  run: Run,
): string {
  const { scope } = run;
  const { record, names: outer } = scope;
  scope.record = undefined;
  scope.names = new Map([
    ...(outer ?? []),
    ...names.map(({ word }, index) => [word, index ? position : item] as const),
  ]);
  spendSteps(run, scope.names.size);
  const text = renderBranch(each, item, run);
  scope.record = record;
  scope.names = outer;
  return text;
}

export function writeItems(field: Field, value: unknown, run: Run): string {
  const block = field.node.block!;
  const { byKeyword } = field.branches!;
  const each = byKeyword.get("each")!;
  const names = branchOf(block, "each")?.args;
  const limit = branchOf(block, "more")?.args![0];
  const items = asItems(value) ?? invalidValue("a list", value);
  const [shown, left] = takeItems(items, limit ? readLimit(limit, run) : Infinity, run);
  const all = left ? [...shown, left] : shown;
  const separators = block.args;
  let position = 0;
  function writeItem(item: unknown): string {
    const separator = position++ && separators?.at(position === all.length ? -1 : 0);
    const gap = separator ? writeSeparator(separator, field, run) : "";
    if (position > shown.length) return gap + renderBranch(byKeyword.get("more")!, item, run);
    return (
      gap + (names ? renderNamed(each, names, item, position, run) : renderBranch(each, item, run))
    );
  }
  return writeListBlock(
    field,
    all,
    run,
    separators ? { ...block, argument: "", quoted: true } : block,
    writeItem,
  );
}
