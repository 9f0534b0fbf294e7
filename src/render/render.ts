// The one loop behind both text and parts.
import { exceed } from "../base/limits";
import { ENGINE_VALUES } from "../formats/bind-steps";
import { branchOf } from "../parse/nodes";
import { createCaseReader } from "../resolve/any-case";
import { isPlainInteger } from "../resolve/kinds";
import { isRecord } from "../resolve/step";
import { locate } from "./locate";
import { writeFound } from "./missing";
import { emitText, type Parts } from "./parts";
import type { Field, Run, Sequence, Settings, Site } from "./types";

export function startRun(source: string, data: unknown, settings: Settings, parts?: Parts): Run {
  return {
    settings,
    source,
    data,
    record: isRecord(data) ? data : undefined,
    current: data,
    slots: undefined,
    anyCase: settings.ignoreCase ? createCaseReader() : undefined,
    parts,
    isDirect: parts === undefined && settings.escape === undefined && !settings.isolate,
    steps: 0,
    characters: 0,
    calls: undefined,
    list: undefined,
    growth: 0,
    values: ENGINE_VALUES,
    inputs: undefined,
    hasStandIn: false,
    hasNumberText: false,
    described: undefined,
    describeItem: undefined,
    holdsNumbers: false,
    now: undefined,
    path: undefined,
    including: undefined,
    failure: undefined,
  };
}

/** Most values are their own text, and need no call of a writer. */
function write(value: unknown, run: Run, field: Field): string {
  if (run.isDirect) {
    if (typeof value === "string" && field.plainBelow === Infinity) return value;
    if (isPlainInteger(value) && value < field.plainBelow) return `${value}`;
  }
  return writeFound(field, field, value, run);
}

export function render({ head, fields }: Sequence, run: Run): string {
  const { limits } = run.settings;
  let text = emitText(run, head);
  let index = 0;
  try {
    for (; index < fields.length; index++) {
      const field = fields[index]!;
      text = text + write(field.read(run, field), run, field) + emitText(run, field.tail);
      if (text.length > limits.output) exceed(limits, "output");
    }
  } catch (error) {
    throw (run.failure ??= locate(error, fields[index]!.node, run));
  }
  return text;
}

/** Renders a branch in which `<.>` is `subject`. */
export function renderBranch(sequence: Sequence, subject: unknown, run: Run): string {
  if (!sequence.fields.length) return emitText(run, sequence.head);
  const outer = run.current;
  run.current = subject;
  const text = render(sequence, run);
  run.current = outer;
  return text;
}

/** A block's branch with this unquoted label. */
export function sequenceFor({ node, sequences }: Site, label: string): Sequence | undefined {
  const { block } = node;
  const branch = branchOf(block, label);
  return branch && sequences[block!.branches.indexOf(branch)];
}
