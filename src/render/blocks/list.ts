// `list`: a branch for each item, with separators between them.
import { checkLimit } from "../../base/limits";
import { noFormat } from "../../formats/bind-format";
import { invalidFormat, spendSteps } from "../../formats/context";
import { itemCost, openList } from "../../formats/list-cost";
import { listFrame, wordsBefore, type ListFrame } from "../../locale/list-frame";
import { branchOf, type Argument, type Block } from "../../parse/nodes";
import { sizeOf } from "../../resolve/kinds";
import { slotOf } from "../../resolve/resolve";
import { requireItems } from "../../values/read-value";
import { readInputText } from "../inputs";
import { emitText, partCount } from "../parts";
import { renderBranch, sequenceFor } from "../render";
import type { Binder, Run, Site, Writing } from "../types";
import { emitValue } from "../write-value";

/** Writes what stands before item `position`, from 2. Only for the last item is its text given. */
type Separator = (position: number, last: string | undefined, run: Run) => string;

function frameFor({ argument }: Block, count: number, last: string, { settings }: Run): ListFrame {
  const { locale, language = locale } = settings;
  return listFrame(language, argument === "or", Math.min(count, 4), last);
}

/** One from the data is a value like any other, and is escaped. */
function bindGiven(operand: Argument["operand"], binder: Binder): (run: Run) => string {
  if (typeof operand !== "object") return (run) => emitText(run, operand!);
  const input = binder.lookUp(operand);
  return (run) => {
    const text = readInputText(input, run);
    return emitValue(operand, text, noFormat(run.settings).write(text, run), run);
  };
}

function bindSeparator(block: Block, binder: Binder): Separator {
  const { args, quoted, argument } = block;
  if (quoted) return (_position, _last, run) => emitText(run, argument!);
  if (!args) {
    return (position, last, run) => {
      const frame = frameFor(block, last === undefined ? 4 : position, last ?? "", run);
      return emitText(run, wordsBefore(position, last !== undefined, frame));
    };
  }
  const [between, beforeLast = between] = args.map(({ operand }) => bindGiven(operand, binder));
  return (_position, last, run) => (last === undefined ? between! : beforeLast!)(run);
}

function bindLimit({ word, operand }: Argument, binder: Binder): (run: Run) => number {
  const input = typeof operand === "object" ? binder.lookUp(operand) : undefined;
  return (run) => {
    const text = input ? readInputText(input, run) : word;
    return /^\d+$/.test(text) ? +text : invalidFormat("more", "takes a whole number");
  };
}

// Joining this many items at a time keeps a long list flat in memory.
const BATCH = 512;

/** Collects the items' texts. An item waits for the next, since only then is it known whether its separator is the last one. */
class Joiner {
  count = 0;
  waiting = "";
  #text = "";
  #batches: string[] | undefined;
  #length = 0;
  /** Where the parts of the waiting item start. */
  #waitingAt = 0;

  constructor(
    readonly separator: Separator,
    readonly run: Run,
  ) {}

  /** Before each item is written. */
  makeRoom(): void {
    if (this.count) this.#settle(undefined);
    if (++this.count % BATCH === 0) {
      (this.#batches ??= []).push([this.#text, ""].join(""));
      this.#text = "";
    }
    this.#waitingAt = partCount(this.run);
  }

  finish(): string {
    this.#settle(this.waiting);
    return this.#batches ? this.#batches.join("") + this.#text : this.#text;
  }

  #settle(last: string | undefined): void {
    const { run, count, waiting } = this;
    const end = partCount(run);
    const piece = count > 1 ? this.separator(count, last, run) + waiting : waiting;
    run.parts?.move(end, this.#waitingAt);
    checkLimit(run.settings.limits, "output", (this.#length += piece.length));
    this.#text += piece;
  }
}

/** Some languages also have words before the first item and after the last. */
function enclose(text: string, frame: ListFrame, firstPart: number, run: Run): string {
  const end = partCount(run);
  const opening = emitText(run, frame[0]!);
  run.parts?.move(end, firstPart);
  return opening + text + emitText(run, frame.at(-1)!);
}

export function bindList(site: Site): Writing {
  const { node, binder } = site;
  const block = node.block!;
  const [empty, more] = ["empty", "more"].map((label) => sequenceFor(site, label));
  const each = sequenceFor(site, "each") ?? binder.plainItem(node);
  const limitOf = more && bindLimit(branchOf(block, "more")!.args![0]!, binder);
  const separator = bindSeparator(block, binder);
  const nameCount = branchOf(block, "each")?.args?.length ?? 0;
  // In `empty`, `<.>` is a plain list's value, and for any other list the items that it shows.
  const isPlain = !nameCount && !more && !block.args;
  const slot = binder.freeSlot;
  const isFromRoot = node.scope === "root" && slotOf(node, binder) === undefined;

  /** Gives how many items are left after the first `most`. */
  function writeItems(items: Iterable<unknown>, most: number, joiner: Joiner, run: Run): number {
    const size = sizeOf(items);
    const cost = itemCost(items, each.cost);
    const slots = nameCount ? (run.slots ??= []) : undefined;
    let position = 0;
    for (const found of items) {
      if (position++ >= most) {
        if (size !== undefined) return size - most;
        spendSteps(run, itemCost(items, 1));
        continue;
      }
      const item = found ?? null;
      spendSteps(run, cost);
      joiner.makeRoom();
      if (slots) slots[slot] = item;
      if (nameCount > 1) slots![slot + 1] = position;
      joiner.waiting = renderBranch(each, item, run);
    }
    return Math.max(position - most, 0);
  }

  function write(value: unknown, run: Run): string {
    const items = requireItems(value);
    const most = limitOf ? limitOf(run) : Infinity;
    const joiner = new Joiner(separator, run);
    const firstPart = partCount(run);
    const outer = run.list;
    run.list = openList(items, most + 1, isFromRoot, outer, run.settings.limits);
    const left = writeItems(items, most, joiner, run);
    if (left) {
      joiner.makeRoom();
      joiner.waiting = renderBranch(more!, left, run);
    }
    run.list = outer;
    const { count, waiting } = joiner;
    if (!count) return empty ? renderBranch(empty, isPlain ? value : [], run) : "";
    const text = joiner.finish();
    if (block.lead) return enclose(text, [block.lead, ""], firstPart, run);
    const isFramed = count > 1 && !block.quoted && !block.args;
    return isFramed ? enclose(text, frameFor(block, count, waiting, run), firstPart, run) : text;
  }

  return { write, takesMissing: false, takesNull: !!empty };
}
