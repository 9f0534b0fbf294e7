// The placeholders that stand as arguments of a format or of a block's head.
import type { BindInput } from "../formats/bind-steps";
import { requireSound } from "../formats/chain";
import { spendSteps, type Operand } from "../formats/context";
import type { FormatterRow } from "../formats/formatters/table";
import { givesDefault, inputsOf, type Chain } from "../formats/step";
import type { PlaceholderNode } from "../parse/nodes";
import { isObject } from "../resolve/kinds";
import { isBlank, isNumber } from "../values/read-value";
import { isTrusted } from "../values/trusted";
import { readInputValue, toArgumentText } from "./inputs";
import { refuseNull, writeAsWritten, writeFound } from "./missing";
import type { Binder, Lookup, Run, Writer, Writing } from "./types";

// Reading a format's arguments costs about this many list items, and one more for each two characters of a long one.
const STEPS_PER_FILL = 40;

/** An argument, and what its place makes of it. */
interface Input {
  readonly lookup: Lookup;
  /** Whether its formatter or its block has a result where it is null. */
  readonly takesNull: boolean;
  /** Whether its kind matters, so that it does not become text. */
  readonly isOperand?: boolean;
  /** For `default` and `or`, what it stands in for. The argument of `or` is read only where it is needed. */
  readonly standsIn?: FormatterRow["standsIn"];
  /** Whether a later `default` or `or` stands in for it in turn. */
  readonly isOptional?: boolean;
  /** Where the run keeps its value, for a plural's `<.>` to find. */
  readonly slot?: number;
}

function isMissing({ lookup }: Input, run: Run): boolean {
  return lookup.read(run, lookup) === undefined;
}

function isForgiving({ settings: { onMissing } }: Run): boolean {
  return onMissing === "keep" || onMissing === "empty";
}

function readLazily({ lookup, isOptional }: Input, run: Run): unknown {
  if (isOptional || isForgiving(run)) return lookup.read(run, lookup) ?? null;
  const value = readInputValue(lookup, run);
  if (value === null && run.settings.strict) refuseNull(lookup.node, run);
  return value;
}

/** The arguments of one placeholder. */
export class Inputs {
  /** By their offsets, since a tree that a compiled message reads from JSON has two nodes for each. */
  readonly #all = new Map<number, Input>();
  readonly #eager: Input[];
  /** The arguments of `default` and `or`. There are none where a constant stands in too, since that is never missing. */
  readonly #standIns: Input[];
  readonly #chain: Chain;
  readonly #isNamed: boolean;

  constructor(node: PlaceholderNode, chain: Chain, binder: Binder) {
    const { steps } = chain;
    const later = new Set(steps.slice(0, Math.max(steps.findLastIndex(givesDefault), 0)));
    for (const [input, call, parameter] of inputsOf(chain)) {
      this.#all.set(input.start, {
        lookup: binder.lookUp(input),
        takesNull:
          parameter === "text" ||
          parameter === "addend" ||
          parameter === "standIn" ||
          parameter === "operand",
        isOperand: parameter === "date" || parameter === "operand",
        standsIn: call.row?.standsIn,
        isOptional: later.has(call),
        slot: binder.newInputSlot(),
      });
    }
    const inHead = node.block?.args?.map(({ operand }) => isObject(operand) && operand.start);
    for (const input of node.inputs!) {
      if (input.role || this.#all.has(input.start)) continue;
      this.#all.set(input.start, {
        lookup: binder.lookUp(input),
        takesNull: !!inHead?.includes(input.start),
      });
    }
    const standIns = [...this.#all.values()].filter(({ standsIn }) => standsIn);
    this.#standIns = standIns.length < steps.filter(givesDefault).length ? [] : standIns;
    this.#eager = [...this.#all.values()].filter(({ standsIn }) => standsIn !== "blank");
    this.#chain = chain;
    this.#isNamed = !!node.name;
  }

  readonly bindInput: BindInput = (node) => {
    const input = this.#all.get(node.start)!;
    const { standsIn, slot } = input;
    return standsIn === "blank"
      ? (run: Run) => readLazily(input, run)
      : (run: Run) => run.inputs![slot!];
  };

  /** A date or a list has no text that a later step could read again, so `default` hands it on as it is, as it does any value whose kind is kept. */
  #readEagerly({ lookup, standsIn, isOperand }: Input, run: Run): unknown {
    const value = readInputValue(lookup, run);
    if (isOperand) return { value } satisfies Operand;
    // A name for null would fail under `strict`, where the check has promised that it does not.
    const keepsKind = this.#chain.keepsKinds && (value !== null || !this.#isNamed);
    const hasNoText = isObject(value) && !isNumber(value) && !isTrusted(value);
    return standsIn && (keepsKind || hasNoText) ? value : toArgumentText(value, run);
  }

  /** Under `onMissing: "empty"` a missing argument is null, which is enough for some. */
  #lacksOne(value: unknown, run: Run): boolean {
    const isNull = run.settings.onMissing === "empty";
    if (this.#eager.some((each) => !(isNull && each.takesNull) && isMissing(each, run))) {
      return true;
    }
    const isNeeded = this.#standIns.at(-1)?.standsIn === "blank" && isBlank(value ?? "");
    return isNeeded && this.#standIns.every((each) => isMissing(each, run));
  }

  /** Reads the arguments before `usual` writes. Under `"keep"` or `"empty"`, one that is lacking makes the whole placeholder missing. */
  before(usual: Writing): Writing {
    const { text, strayInput } = this.#chain;
    const write: Writer = (value, run, field) => {
      if (isForgiving(run) && this.#lacksOne(value, run)) {
        return run.settings.onMissing === "keep" ? writeAsWritten(field.node, run) : "";
      }
      if (text) {
        spendSteps(run, Math.max(STEPS_PER_FILL, text.length / 2));
        if (strayInput) requireSound(this.#chain, run.settings);
        for (const input of this.#eager) {
          (run.inputs ??= [])[input.slot!] = this.#readEagerly(input, run);
        }
      }
      return writeFound(field, usual, value, run);
    };
    return this.#all.size ? { write, takesMissing: true } : usual;
  }
}
