// Walks a plan over a text, depth first. It finds where fields could lie from literals and
// extents alone; only a walk that reaches the end has its fields read.
import { spendSteps } from "../formats/context";
import type { Run } from "../render/types";
import { DeadEnds } from "./dead-ends";
import type { Reading } from "./field-reader";
import { foldLetters } from "./fold";
import type { Choice, Element, Plan, Stretch } from "./plan";

/** One decision on the current walk. */
export interface Frame {
  readonly element: Stretch | Choice;
  readonly start: number;
  /** The end being tried; for a choice, the branch. */
  option: number;
  /** The furthest end. */
  readonly limit: number;
  reading: Reading | undefined;
  /** The search's `clashes` on entering the frame, and on taking this option. */
  readonly clashesOnEntry: number;
  clashesOnOption: number;
}

// Reading this many characters costs about one step.
const CHARACTERS_PER_STEP = 16;

export class Search {
  readonly frames: Frame[] = [];
  /** The text that literals are compared with. */
  readonly haystack: string;
  readonly #plan: Plan;
  readonly #text: string;
  readonly #run: Run;
  readonly #deadEnds: (DeadEnds | undefined)[] = [];
  /** Walks refused as a whole. Such a failure depends on earlier decisions, so it is not remembered. */
  #clashes = 0;
  /** The frames before this one have been read. */
  #firstUnread = 0;

  constructor(plan: Plan, text: string, run: Run) {
    this.#plan = plan;
    this.#text = text;
    this.#run = run;
    this.haystack = run.settings.ignoreCase ? foldLetters(text) : text;
  }

  /** The end of the first walk from `start` whose fields all read; -1 if there is none. */
  begin(start: number): number {
    this.frames.length = this.#firstUnread = 0;
    return this.#walk(this.#enter(this.#plan.first, start));
  }

  /** Refuses the last walk and finds the next. */
  next(): number {
    this.#clashes++;
    return this.#walk(-1);
  }

  #walk(firstEnd: number): number {
    const { frames } = this;
    let end = firstEnd;
    while (end < 0 || !this.#readFields()) {
      if (!frames.length) return -1;
      spendSteps(this.#run, 1);
      const frame = frames[frames.length - 1]!;
      const { element, start } = frame;
      const dead = this.#deadEndsOf(element);
      const isStretch = element.kind === "stretch";
      const restFailed = end < 0 && frame.clashesOnOption === this.#clashes;
      if (isStretch && restFailed) dead.markEnds(frame.option, frame.option);
      frame.reading = undefined;
      this.#firstUnread = Math.min(this.#firstUnread, frames.length - 1);
      frame.clashesOnOption = this.#clashes;
      end = -1;
      if (
        isStretch ? this.#nextEnd(frame, element, dead) : ++frame.option < element.branches.length
      ) {
        end = isStretch
          ? this.#enter(element.next, frame.option)
          : this.#enter(element.branches[frame.option]!.first, start);
      } else {
        if (frame.clashesOnEntry === this.#clashes) dead.markStart(start);
        frames.pop();
      }
    }
    return end;
  }

  #deadEndsOf({ id }: Stretch | Choice): DeadEnds {
    return (this.#deadEnds[id] ??= new DeadEnds(this.#text));
  }

  /** Steps over literals, then opens a frame. Gives the position if the template ends here, else -1. */
  #enter(first: Element, from: number): number {
    let element = first;
    let start = from;
    for (; element.kind === "literal"; element = element.next) {
      if (!this.haystack.startsWith(element.text, start)) return -1;
      start += element.text.length;
    }
    if (element.kind === "end") {
      return this.#plan.isScan || start === this.#text.length ? start : -1;
    }
    const dead = this.#deadEndsOf(element);
    if (dead.failedAt(start)) return -1;
    let option = -1;
    let limit = 0;
    if (element.kind === "stretch") {
      const { stop, grace, min, max } = element;
      const reach = stop ? Math.max(dead.reach(start, stop), start + grace) : Infinity;
      limit = Math.min(reach, start + max, this.#text.length);
      option = element.isGreedy ? limit + 1 : start + min - 1;
    }
    this.frames.push({
      element,
      start,
      option,
      limit,
      reading: undefined,
      clashesOnEntry: this.#clashes,
      clashesOnOption: -1,
    });
    return -1;
  }

  /** The position from which on `element` is known to fail. */
  #failsFrom(element: Element): number {
    if (element.kind === "literal") return this.#failsFrom(element.next) - element.text.length;
    return element.kind === "stretch"
      ? (this.#deadEnds[element.id]?.tail ?? Infinity) - element.min
      : Infinity;
  }

  /** The first position from `at` where `element` could start. */
  #seek(element: Element, at: number): number {
    if (element.kind !== "literal") {
      return element.kind === "end" && !this.#plan.isScan ? this.#text.length : at;
    }
    const found = this.haystack.indexOf(element.text, at);
    return found < 0 ? this.#text.length + 1 : found;
  }

  #nextEnd(frame: Frame, { next, min, isGreedy }: Stretch, dead: DeadEnds): boolean {
    dead.tail = Math.min(dead.tail, this.#failsFrom(next));
    if (isGreedy) {
      frame.option = dead.skip(Math.min(frame.option, dead.tail) - 1, -1);
      return frame.option >= frame.start + min;
    }
    for (let end = frame.option + 1; ;) {
      end = dead.skip(end, 1);
      if (end > frame.limit || end >= dead.tail) return false;
      const found = this.#seek(next, end);
      if (found > end) dead.markEnds(end, found - 1);
      if (found <= frame.limit && found < dead.tail && dead.skip(found, 1) === found) {
        frame.option = found;
        return true;
      }
      end = found;
    }
  }

  /** Reads the fields not yet read. At the first that fails, drops the frames after it. */
  #readFields(): boolean {
    const { frames } = this;
    for (; this.#firstUnread < frames.length; this.#firstUnread++) {
      const frame = frames[this.#firstUnread]!;
      const { element, start, option } = frame;
      if (element.kind === "choice" || !element.reader) continue;
      spendSteps(
        this.#run,
        element.reader.isVerbatim ? 1 : 1 + (option - start) / CHARACTERS_PER_STEP,
      );
      frame.reading = element.reader.read(this.#text.slice(start, option), this.#run);
      if (!frame.reading) {
        frames.length = this.#firstUnread + 1;
        return false;
      }
    }
    return true;
  }
}
