// The one loop behind both text and parts.
import { need } from "../formats/features";
import { exceed } from "../limits";
import type { Placeholder } from "../options/options";
import { missingValue } from "../resolve/missing-value";
import type { PlaceholderNode } from "../syntax/nodes";
import type { Field, Sequence } from "./field";
import { locate } from "./locate";
import { emitText, type Run } from "./run";
import { writeAligned } from "./write-aligned";
import { writeValue } from "./write-value";

export function toPlaceholder({ path, format, start, end }: PlaceholderNode): Placeholder {
  return { path, format, start, end };
}

function isOptional(field: Field, run: Run): boolean {
  return field.branches
    ? field.branches.byKeyword.has("null")
    : run.settings.formatting.hasDefault(field, run.settings);
}

export function writeMissing(field: Field, run: Run): string {
  const { node } = field;
  const { onMissing } = run.settings;
  if (field.write.takesMissing) return field.write(field, undefined, run);
  if (isOptional(field, run)) return field.write(field, node.block && null, run);
  if (onMissing === "keep") return emitText(run, run.source.slice(node.start, node.end));
  if (onMissing === "empty") {
    return node.block
      ? writeAligned(field, undefined, run, () => "")
      : writeValue(field, undefined, run);
  }
  const value = onMissing === "throw" ? undefined : onMissing(toPlaceholder(node));
  if (value !== undefined) return field.write(field, value, run);
  if (node.path[0] === "@" && !run.settings.dialect) need("logic", node.path, run.settings);
  throw missingValue(node, run.settings.hints?.missing(node, run) ?? "");
}

export function render({ head, fields }: Sequence, run: Run): string {
  const { limits } = run.settings;
  let text = emitText(run, head);
  let index = 0;
  try {
    for (; index < fields.length; index++) {
      const field = fields[index]!;
      const value = run.resolve(field, run.scope);
      text += value === undefined ? writeMissing(field, run) : field.write(field, value, run);
      text += emitText(run, field.tail);
      if (text.length > limits.output) exceed(limits, "output");
    }
  } catch (error) {
    throw (run.failure ??= locate(error, fields[index]!.node, run));
  }
  return text;
}
