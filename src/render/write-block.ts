// Blocks: a branch chosen, or repeated.
import type { Block } from "../syntax/nodes";
import { asItems } from "../values/read-value";
import { invalidValue } from "../values/value-errors";
import { chooseByNumber, chooseByText } from "./choose-branch";
import type { Field, Sequence, Writer } from "./field";
import { itemCost, openList } from "./list-cost";
import { render } from "./render";
import { emitText, reserveText, type Run } from "./run";
import { writeList } from "./write-list";

/** Renders a branch in which `<.>` is `current`. */
function renderBranch(sequence: Sequence, current: unknown, run: Run): string {
  if (!sequence.fields.length) return emitText(run, sequence.head);
  const { scope } = run;
  const outer = scope.current;
  scope.current = current;
  const text = render(sequence, run);
  scope.current = outer;
  return text;
}

function writeListBlock(field: Field, value: unknown, run: Run): string {
  const { byKeyword } = field.branches!;
  const each = byKeyword.get("each")!;
  const empty = byKeyword.get("empty");
  const items = asItems(value) ?? invalidValue("a list", value);
  const outer = run.list;
  run.list = openList(items, field.firstKey !== undefined, outer, run.settings.limits);
  const text = writeList(field.node.block!, items, run, itemCost(items, each.cost), (item) =>
    renderBranch(each, item ?? null, run),
  );
  run.list = outer;
  return text ?? (empty ? renderBranch(empty, value, run) : "");
}

function writePlural(field: Field, value: unknown, run: Run): string {
  return value === null ? "" : renderBranch(chooseByNumber(field, value, run), value, run);
}

function writeSelect(field: Field, value: unknown, run: Run): string {
  return renderBranch(chooseByText(field, value, run), value, run);
}

export function blockWriter({ kind }: Block): Writer {
  if (kind === "list") return writeListBlock;
  return kind === "select" ? writeSelect : writePlural;
}

export function writeAlignedBlock(field: Field, value: unknown, run: Run): string {
  const { alignment, block } = field.node;
  const { growth } = run;
  const before = reserveText(run);
  const text = blockWriter(block!)(field, value, run);
  const padding = " ".repeat(Math.max(Math.abs(alignment) - text.length + run.growth - growth, 0));
  if (alignment < 0) return text + emitText(run, padding);
  before.text = padding;
  return padding + text;
}
