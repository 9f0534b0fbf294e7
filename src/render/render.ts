// The one loop behind both text and parts.
import { FormatWithError, LimitError, MissingValueError, quote, ValueFormatError } from "../errors";
import { exceed } from "../limits";
import { missingValue, resolve } from "../resolve/resolve";
import { HTML_ADVICE } from "../syntax/cursor";
import type { PlaceholderNode } from "../syntax/nodes";
import { chooseBranch, chooseByCount, isPlainCount } from "./choose-branch";
import { itemCost, openList } from "./list-cost";
import type { Placeholder } from "./options";
import type { Field, Sequence } from "./program";
import { emitText, reserveText, type Run } from "./run";
import { itemsOf, writeList } from "./write-list";
import { chainOf, writeValue } from "./write-value";

export function toPlaceholder({ path, format, start, end }: PlaceholderNode): Placeholder {
  return { path, format, start, end };
}

/** Of a class that rendering throws, so not a user's subclass or the error of a translator in a hook. */
function isUnplaced(error: unknown): error is FormatWithError {
  const kinds: unknown[] = [FormatWithError, MissingValueError, ValueFormatError, LimitError];
  return (
    error instanceof FormatWithError &&
    error.offset === undefined &&
    kinds.includes(error.constructor)
  );
}

/** Gives our own error its position; anything else came from the user's code and becomes a cause. */
export function locate(error: unknown, node: PlaceholderNode, source: string): FormatWithError {
  const place = { source, offset: node.start };
  if (isUnplaced(error)) {
    const Kind = error.constructor as typeof FormatWithError;
    return new Kind(
      error.code,
      error.message,
      place,
      "cause" in error ? { cause: error.cause } : {},
    );
  }
  const reason = error instanceof Error ? `: ${quote(error.message)}` : "";
  const message = `A getter or hook failed for ${quote(node.path)}${reason}`;
  return new ValueFormatError("callback-failed", message, place, { cause: error });
}

function renderWith(sequence: Sequence, current: unknown, run: Run): string {
  if (sequence.first === undefined) return emitText(run, sequence.head);
  const outer = run.current;
  run.current = current;
  const text = render(sequence, run);
  run.current = outer;
  return text;
}

function renderList(field: Field, value: unknown, run: Run): string {
  const { byKeyword } = field.branches!;
  const each = byKeyword.get("each")!;
  const empty = byKeyword.get("empty");
  const items = itemsOf(value);
  const list = (run.list = openList(field, items, run));
  const text = writeList(field.node.block!, items, run, itemCost(items, each.cost), (item) =>
    renderWith(each, item ?? null, run),
  );
  run.list = list.outer;
  return text ?? (empty ? renderWith(empty, value, run) : "");
}

function renderBranch(field: Field, value: unknown, run: Run): string {
  if (field.kind === "list") return renderList(field, value, run);
  if (value === null && field.kind !== "select") return "";
  return renderWith(chooseBranch(field, value, run), value, run);
}

function renderAligned(field: Field, value: unknown, run: Run): string {
  const { alignment } = field;
  const { growth } = run;
  const before = reserveText(run);
  const text = renderBranch(field, value, run);
  const padding = " ".repeat(Math.max(Math.abs(alignment) - text.length + run.growth - growth, 0));
  return alignment < 0 ? text + emitText(run, padding) : (before.text = padding) + text;
}

function isOptional(field: Field, run: Run): boolean {
  return field.branches
    ? field.branches.byKeyword.has("null")
    : chainOf(field, run.settings).hasDefault;
}

function renderValue(field: Field, found: unknown, run: Run): string {
  const { prepare } = run.settings;
  const value = prepare ? prepare(found, field) : found;
  if (!field.kind) return writeValue(field, value, run);
  return field.alignment
    ? renderAligned(field, value ?? null, run)
    : renderBranch(field, value ?? null, run);
}

function renderMissing(field: Field, run: Run): string {
  const { node } = field;
  const { onMissing } = run.settings;
  if (isOptional(field, run)) return renderValue(field, undefined, run);
  if (onMissing === "keep") return emitText(run, run.source.slice(node.start, node.end));
  if (onMissing === "empty") {
    return field.kind
      ? emitText(run, " ".repeat(Math.abs(field.alignment)))
      : writeValue(field, undefined, run);
  }
  const value = onMissing === "throw" ? undefined : onMissing(toPlaceholder(node));
  if (value !== undefined) return renderValue(field, value, run);
  const isMarkup = run.settings.open === "<" && run.source.includes("</");
  throw missingValue(node, run, isMarkup ? HTML_ADVICE : "");
}

/** Strings, whole numbers and plurals have branches of their own, each of which saves about a tenth. */
export function render({ head, first }: Sequence, run: Run): string {
  const { isDirect } = run;
  const { limits } = run.settings;
  const most = limits.output;
  let text = emitText(run, head);
  let field = first;
  try {
    for (; field !== undefined; field = field.next) {
      const value = resolve(field, run);
      if (typeof value === "string" && field.isBare && isDirect) {
        text = text + value + field.tail;
      } else if (
        typeof value === "number" &&
        value >>> 0 === value &&
        value < field.plainBelow &&
        isDirect
      ) {
        text = text + `${value}` + field.tail;
      } else if (isPlainCount(field, value) && field.alignment === 0) {
        text =
          text +
          renderWith(chooseByCount(field, value, run), value, run) +
          emitText(run, field.tail);
      } else {
        const own =
          value === undefined ? renderMissing(field, run) : renderValue(field, value, run);
        text = text + own + emitText(run, field.tail);
      }
      if (text.length > most) exceed(limits, "output");
    }
  } catch (error) {
    throw (run.failure ??= locate(error, field!.node, run.source));
  }
  return text;
}
