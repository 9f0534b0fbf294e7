// A template that is bound to note what it reads, beside writing its text.
import { chainOf } from "../formats/chain";
import { givesWay } from "../formats/run-steps";
import { inputsOf, isCall } from "../formats/step";
import { holdsAlone } from "../formats/tests";
import { BLOCKS, takenBy } from "../parse/blocks";
import { isClockKey, placeholdersIn, type PlaceholderNode } from "../parse/nodes";
import { bindNodes } from "../render/bind";
import type { Notes } from "../render/notes";
import type { BindRules, Program, Rows, Run, Site, Writer, Writing } from "../render/types";
import { sizeOf } from "../resolve/kinds";
import { bindPath, isDescribedNumber, type PathReader } from "../resolve/resolve";
import { requireItems } from "../values/read-value";
import { isTruthy } from "../values/truth";
import { bindShowsAll, mayBeSecret, toRaw } from "./shown";
import { noteShown, originOf, subjectsIn, type Subject } from "./subjects";

type Subjects = ReadonlyMap<PlaceholderNode, Subject>;

function noteTruth({ key }: Subject, value: unknown, run: Run): void {
  run.notes!.noteTruth(key, isDescribedNumber(run) ? holdsAlone(value, run) : isTruthy(value));
}

/** Notes a placeholder's value, and the one that stood in for it, once their text is known. */
type Teller = (notes: Notes, value: unknown, text: string, isWhole: boolean) => void;

function bindTeller({ node, format: { chain }, binder }: Site, subjects: Subjects): Teller {
  const subject = subjects.get(node);
  const showsAll = bindShowsAll(node, chain, binder.rules);
  const standIns = chain.steps.filter(isCall).filter(({ row }) => row?.standsIn);
  if (subject && !standIns.length) {
    return (notes, value, text, isWhole) =>
      noteShown(notes, subject, value, text, isWhole && showsAll(value, text));
  }
  return (notes, value = null, text, isWhole) => {
    let shown = value;
    let shownOf = subject;
    for (const { row, args } of standIns) {
      if (!givesWay(shown, row!.standsIn)) continue;
      const [argument = ""] = args;
      shown = typeof argument === "string" ? argument : (notes.standIns?.get(argument) ?? "");
      shownOf = typeof argument === "string" ? undefined : subjects.get(argument);
    }
    if (subject && shownOf !== subject) noteShown(notes, subject, value, text, false);
    if (shownOf) noteShown(notes, shownOf, shown, text, isWhole && showsAll(shown, text));
  };
}

/** The text without what alignment and `isolate` have put around it. */
function withoutFrame(text: string, { alignment }: PlaceholderNode, { settings }: Run): string {
  const inner = settings.isolate ? text.replace(/^\u2068(.*)\u2069$/s, "$1") : text;
  return alignment ? inner.trim() : inner;
}

function watchValue(site: Site, usual: Writer, subjects: Subjects): Writer {
  const tell = bindTeller(site, subjects);
  return (value, run, field) => {
    const notes = run.notes!;
    notes.isRewritten = false;
    const text = usual(value, run, field);
    if (!notes.depth) tell(notes, value, withoutFrame(text, site.node, run), !notes.isRewritten);
    return text;
  };
}

function unheard(usual: Writer): Writer {
  return (value, run, field) => {
    const notes = run.notes!;
    notes.depth++;
    try {
      return usual(value, run, field);
    } finally {
      notes.depth--;
    }
  };
}

function watchList({ key }: Subject, usual: Writer): Writer {
  return (value = null, run, field) => {
    const items = requireItems(value);
    const size = sizeOf(items);
    let count = 0;
    function* counted(): Iterable<unknown> {
      for (const item of items) {
        count++;
        yield item;
      }
    }
    const text = usual(size === undefined ? counted() : value, run, field);
    if (!run.notes!.depth) run.notes!.noteLength(key, size ?? count);
    return text;
  };
}

/** The subject is noted last, so that a fault in a branch which would have cut it leaves it out. */
function watchChoice(site: Site, subject: Subject, usual: Writer): Writer {
  const { node, format, binder } = site;
  const block = node.block!;
  const isTest = takenBy(block) === "truth" || BLOCKS[block.kind].useOf(block) === "test";
  const showsAll = bindShowsAll(node, format.chain, binder.rules);
  return (value, run, field) => {
    const notes = run.notes!;
    if (isTest && !notes.depth) noteTruth(subject, value, run);
    const text = usual(value, run, field);
    if (!isTest && !notes.depth) noteShown(notes, subject, value, text, showsAll(value, text));
    return text;
  };
}

function watchWriter(site: Site, usual: Writer, subjects: Subjects): Writer {
  const { block, nesting, steps } = site.node;
  const subject = subjects.get(site.node);
  if (nesting) return steps ? unheard(usual) : usual;
  if (!block) return watchValue(site, usual, subjects);
  if (takenBy(block) !== "list") return subject ? watchChoice(site, subject, usual) : usual;
  return subject ? watchList(subject, unheard(usual)) : unheard(usual);
}

/** What a `let` has read counts as tested, until its name is written. */
function watchName(site: Site, usual: Writer, subjects: Subjects): Writer {
  const subject = subjects.get(site.node);
  const origin = originOf(site.node);
  const tell = bindTeller(site, subjects);
  return (value, run, field) => {
    const notes = run.notes!;
    notes.isRewritten = false;
    const written = usual(value, run, field);
    if (notes.depth) return written;
    const { isRewritten } = notes;
    if (subject) noteTruth(subject, value, run);
    notes.origins ??= new Map();
    notes.origins.set(origin, (text, isWhole) => tell(notes, value, text, isWhole && !isRewritten));
    return written;
  };
}

/** How a placeholder that is an argument, or stands in a condition, is noted. */
type InputUse = "raw" | "truth" | "standIn" | "ofList";

function inputsIn({ nodes, rules }: Program): Map<PlaceholderNode, InputUse> {
  const inputs = new Map<PlaceholderNode, InputUse>();
  for (const node of placeholdersIn(nodes)) {
    const usual = takenBy(node.block) === "list" ? "ofList" : "truth";
    for (const input of node.inputs ?? []) if (input.role !== "passed") inputs.set(input, usual);
    for (const [input, call, parameter] of inputsOf(chainOf(node, rules))) {
      if (parameter === "standIn") inputs.set(input, "standIn");
      else if (!mayBeSecret(call, parameter)) inputs.set(input, "raw");
    }
  }
  return inputs;
}

function watchInput(read: PathReader, subject: Subject, use: InputUse): PathReader {
  return (run: Run, path) => {
    const notes = run.notes!;
    const value = read(run, path);
    // A list reads its separators while it is open. The clock is asked only after this reader.
    const isHeard = notes.depth === (use === "ofList" ? 1 : 0);
    if (!isHeard || (value === undefined && isClockKey(path.firstKey))) return value;
    if (use === "standIn") (notes.standIns ??= new Map()).set(path.node, value);
    const raw = use === "raw" || use === "ofList" ? toRaw(value) : undefined;
    if (raw === undefined) noteTruth(subject, value, run);
    else notes.noteRaw(subject.key, raw);
    return value;
  };
}

function bindWatchedPaths(program: Program, subjects: Subjects): typeof bindPath {
  const { nodes, rules } = program;
  const bindUsual = rules.rows.bindPaths?.(nodes, rules) ?? bindPath;
  const inputs = inputsIn(program);
  return (node, around) => {
    const read = bindUsual(node, around);
    const subject = subjects.get(node);
    const use = inputs.get(node);
    if (subject && use) return watchInput(read, subject, use);
    if (!subject || node.role !== "passed" || read.standsFor) return read;
    // The included message notes its argument under the path that it stands for.
    const own: PathReader = (...given) => read(...given);
    return Object.assign(own, { standsFor: subject.path });
  };
}

export function watched(program: Program): Program {
  const { source, nodes, rules } = program;
  const subjects = subjectsIn(program);
  const { bindName } = rules.rows;
  const withWriter = (usual: Writing, write: Writer): Writing => ({
    ...usual,
    plainBelow: 0,
    write,
  });
  const rows: Rows = {
    ...rules.rows,
    bindPaths: () => bindWatchedPaths(program, subjects),
    rebind: (site, usual) => withWriter(usual, watchWriter(site, usual.write, subjects)),
    bindName(site, withInputs) {
      const usual = bindName!(site, withInputs);
      return site.node.format ? withWriter(usual, watchName(site, usual.write, subjects)) : usual;
    },
  };
  return bindNodes(source, nodes, { ...rules, rows } satisfies BindRules);
}
