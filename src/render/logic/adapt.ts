// Chooses the writers for what the feature `logic` adds.
import { invalidFormat } from "../../formats/context";
import { includedKey, type Block, type PlaceholderNode } from "../../syntax/nodes";
import type { Adapter, Field, Writer } from "../field";
import { writeMissing } from "../render";
import type { Run } from "../run";
import { writeAligned } from "../write-aligned";
import { include } from "./include";
import { lacksInput, withInputs, writeLacking } from "./inputs";
import { writeIf } from "./write-if";
import { writeItems } from "./write-items";
import { writeOffsetPlural } from "./write-offset";

type Write = (field: Field, value: unknown, run: Run) => string;

export function takingMissing(write: Write): Writer {
  return Object.assign(write, { takesMissing: true });
}

function writeFound(field: Field, value: unknown, run: Run): string {
  return value === undefined ? writeMissing(field, run) : field.write(field, value, run);
}

/** A key of the data wins over a message of the same name. */
function includeWriter(usual: Writer): Writer {
  return takingMissing((field, value, run) => {
    const key = includedKey(field.node)!;
    let isFound = false;
    const writeMessage: Write = () => {
      const text = include(key, run.scope.data, run);
      isFound = text !== undefined;
      if (isFound && field.format) {
        invalidFormat(
          field.format,
          "cannot apply to an included message; put it inside that message",
        );
      }
      return text ?? "";
    };
    const written = run.parts?.length;
    const text = value === undefined ? writeAligned(field, value, run, writeMessage) : "";
    if (isFound) return text;
    run.parts?.splice(written!);
    return writeFound({ ...field, write: usual }, value, run);
  });
}

function blockWriterFor(block: Block): Write | undefined {
  if (block.kind === "if") return writeIf;
  if (block.offset) return writeOffsetPlural;
  return block.args || block.branches.some(({ args }) => args) ? writeItems : undefined;
}

/** Reads the arguments that are placeholders, and then writes as usual. */
function inputWriter(usual: Writer, inFormat: readonly PlaceholderNode[] | undefined): Writer {
  return takingMissing((field, value, run) => {
    const { node } = field;
    if (lacksInput(node, run)) return writeLacking(node, run);
    return writeFound(
      inFormat ? withInputs(field, inFormat, usual, run) : { ...field, write: usual },
      value,
      run,
    );
  });
}

function adapt(field: Field, within: Block | undefined): void {
  const { node } = field;
  const { block } = node;
  const own = block && blockWriterFor(block);
  if (own) {
    const write: Write = (each, value, run) =>
      node.alignment ? writeAligned(each, value, run, own) : own(each, value, run);
    field.write = block.kind === "if" ? takingMissing(write) : write;
  }
  // `<.>` in a plural takes the plural's format, arguments and all.
  const inherited = field.isCurrent && !node.format ? within?.inputs : undefined;
  const inFormat = block ? block.inputs : (node.inputs ?? inherited);
  if (node.inputs || inFormat) field.write = inputWriter(field.write, inFormat);
  if (includedKey(node) !== undefined) field.write = includeWriter(field.write);
}

/** `<.>` in `more` is a count, and is grouped as in a plural. */
const COUNT: Block = { kind: "plural", argument: undefined, quoted: false, branches: [] };

function subjectOf(block: Block, label: string, outer: Block | undefined): Block | undefined {
  if (block.kind === "if") return outer;
  return block.kind === "list" && label === "more" ? COUNT : block;
}

export const logicAdapter: Adapter = { adapt, subjectOf };
