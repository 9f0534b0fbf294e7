// Blocks: a branch chosen, or repeated.
import { isNamed } from "../resolve/resolve";
import type { Block } from "../syntax/nodes";
import { asItems } from "../values/read-value";
import { invalidValue } from "../values/value-errors";
import { chooseByNumber, chooseByText } from "./choose-branch";
import type { Field, Sequence, Writer } from "./field";
import { itemCost, openList } from "./list-cost";
import { render } from "./render";
import { emitText, type Run } from "./run";
import { writeList } from "./write-list";

/** Renders a branch in which `<.>` is `current`. */
export function renderBranch(sequence: Sequence, current: unknown, run: Run): string {
  if (!sequence.fields.length) return emitText(run, sequence.head);
  const { scope } = run;
  const outer = scope.current;
  scope.current = current;
  const text = render(sequence, run);
  scope.current = outer;
  return text;
}

/** `writeItem` is for lists that do more than repeat their branch. */
export function writeListBlock(
  field: Field,
  value: unknown,
  run: Run,
  block: Block = field.node.block!,
  writeItem?: (item: unknown) => string,
): string {
  const { node, branches } = field;
  const each = branches!.byKeyword.get("each")!;
  const empty = branches!.byKeyword.get("empty");
  const items = asItems(value) ?? invalidValue("a list", value);
  const outer = run.list;
  run.list = openList(
    items,
    node.scope === "root" && !isNamed(node, run.scope),
    outer,
    run.settings.limits,
  );
  const text = writeList(
    block,
    items,
    run,
    itemCost(items, each.cost),
    writeItem ?? ((item) => renderBranch(each, item ?? null, run)),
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
