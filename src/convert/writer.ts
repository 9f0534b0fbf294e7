// Writes values, conditions and loops as pieces, for every language.
import { quote } from "../base/errors";
import { refuseJoined } from "./choices";
import { Findings, Unconvertible, unsupported } from "./findings";
import { singularOf } from "./guesses";
import { itemOf, memberOf, NIL, sure, type Known } from "./known";
import { UNNAMED, type Surroundings } from "./surroundings";
import { clashOf, HOLE, holeFor, printsNothing, type Branch, type Piece } from "./pieces";
import {
  asArgument,
  isPlainName,
  literalOf,
  needsOf,
  pathAt,
  pathBeneath,
  quoted,
  spellCondition,
  test,
  withSteps,
  withTail,
  type Condition,
  type Let,
  type Simple,
  type Value,
} from "./values";

/** Stands for a value that could not be converted, and causes no more problems. */
export const NO_VALUE: Simple = pathAt(HOLE, { isSure: true, mayBeNil: false });

/** Our paths find these in values where the old engines find nothing. */
const OUR_MEMBERS = /^(Length|Count|Key|Value|Year|Month|Day|Hour|Minute|Second|\$today|\$now)$/;

const PRINTABLE = ["text", "number", "boolean", "day"] as const;

export class Writer {
  readonly findings: Findings;
  readonly roots = new Set<string>();
  readonly dataRoots = new Set<string>();
  /** The formatter for each helper or filter that is called, by the old name. */
  readonly helpers = new Map<string, string>();
  readonly assigned = new Set<string>();
  /** The old template's own names that have become ours. */
  readonly kept = new Set<string>();
  /** The offsets of the values that the old engine printed raw, and whether it escaped any. */
  readonly raws: { readonly offset: number; readonly label: string }[] = [];
  escapes = false;
  pieces: Piece[] = [];
  #live = new Set<Let | string>();
  readonly #taken: Set<string>;
  readonly #lets = new Map<string, Let>();
  readonly #avoided: ReadonlySet<string>;

  /** `avoided` are the old names that must not be kept, since they would hide data that is read. */
  constructor(
    readonly source: string,
    readonly around: Surroundings,
    avoided: ReadonlySet<string>,
  ) {
    this.findings = new Findings(source);
    this.#taken = new Set(
      source
        .match(/[{%]\{?[^{}]*[%}]\}/g)
        ?.join()
        .match(/[\p{L}\p{N}_]+/gu),
    );
    this.#avoided = avoided;
  }

  add(type: "text" | "dropped" | "comment" | "value" | "list", text: string): void {
    this.pieces.push({ type, text });
  }

  /** Converts the tag at this place. What cannot be is reported, and stays as a comment beside a hole. */
  attempt<Result>(start: number, end: number, convert: () => Result, otherwise: Result): Result {
    this.findings.offset = start;
    try {
      return convert();
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error;
      this.findings.offset = start;
      this.findings.add(error.code, error.about, error.message);
      this.pieces.push(...holeFor(this.source.slice(start, end)));
      return otherwise;
    }
  }

  freshName(hint: string): string {
    const word = hint.replace(/[^\p{L}\p{N}_]+/gu, "_").replace(/^[\p{N}_]+|_+$/gu, "");
    const base = isPlainName(word) ? word : "value";
    let name = base;
    for (let count = 2; this.#taken.has(name); count++) name = `${base}_${count}`;
    this.#taken.add(name);
    return name;
  }

  /** The old template's own name where it hides nothing, and otherwise one like it. A loop's name may come again once that loop has ended. */
  #ownName(name: string, isOfLoop: boolean): string {
    const isUsed = isOfLoop
      ? this.#live.has(name) || this.#lets.has(`=${name}`)
      : this.kept.has(name);
    if (isUsed || this.#avoided.has(name) || !isPlainName(name)) return this.freshName(name);
    this.kept.add(name);
    return name;
  }

  /** In a partial, a name that its tag gives another value than the data's. */
  passed(name: string): Simple | undefined {
    const value = this.around.passed?.(name);
    if (!value) return undefined;
    this.roots.add(name);
    return pathAt(name, value.known);
  }

  /** A name of the data, or of a partial's own. */
  root(name: string): Simple {
    if (this.around.passed && Object.values<string>(UNNAMED).includes(name)) {
      unsupported(
        `the name ${quote(name)} in a partial`,
        "it is kept for what an include is passed; rename it",
      );
    }
    this.roots.add(name);
    return this.passed(name) ?? this.#inData(name);
  }

  /** A name of the data, whatever a partial is passed. */
  dataRoot(name: string): Simple {
    this.dataRoots.add(name);
    return this.#inData(name);
  }

  #inData(name: string): Simple {
    return this.#watched(pathAt(name, memberOf(this.around.known, name)), this.around.known, name);
  }

  /** Whether the data has this name, or a partial is passed it; undefined where nothing is known. */
  has(name: string): boolean | undefined {
    return !!this.around.passed?.(name) || this.around.known.members?.has(name);
  }

  /** A value's code. An application's formatter would answer in place of a step of ours that has its name. */
  #spell({ head, steps, ourSteps }: Simple): string {
    const hidden = ourSteps.find((name) => this.around.formatters.includes(name));
    if (hidden) {
      const reason = `This needs our formatter ${quote(hidden)}, and yours would answer; rename yours, also in the old template`;
      this.findings.add("unsupported", `a formatter named ${quote(hidden)}`, reason);
    }
    return head + (steps.length ? `:${steps.join("|")}` : "");
  }

  member(holder: Simple, key: string | number, label: string = `${holder.label}.${key}`): Simple {
    if (holder.known === NIL) return { ...literalOf(null), label };
    return this.#watched(pathBeneath(this.named(holder, true), key, label), holder.known, key);
  }

  #watched(value: Simple, { isSure, members }: Known, key: string | number): Simple {
    if (isSure && members?.has(`${key}`) === false) {
      this.findings.warn(
        "a name that is not among the fields",
        `A render under these fields refuses ${quote(value.label)}; list it, as optional where the data may lack it`,
      );
    }
    if (OUR_MEMBERS.test(`${key}`) && (!value.known.isSure || value.known.mayBeNil)) {
      this.findings.warn(
        "a name that means something here",
        `Where the data lacks ${quote(value.label)}, we may find a size, a part of a date or the time; always give it, and list it in fields`,
      );
    }
    return value;
  }

  #letOf(value: Simple, name: string): Simple {
    const own = { name, code: this.#spell(withTail(value)), needs: value.needs };
    return pathAt(name, value.known, value.label, [own]);
  }

  /** The same value with no steps, so that it can be tested, walked or passed. `asPath` names a literal too. */
  named(value: Simple, asPath: boolean = false): Simple {
    if (!value.steps.length && !(asPath && value.literal !== undefined)) return value;
    const id = [value.head, ...value.steps, value.tail].join("|");
    const step = /^\w*/.exec(value.steps.at(-1) ?? "")![0];
    const hint = `${/[\p{L}\p{N}_]*(?=\W*$)/u.exec(value.head)![0]}_${step === "or" ? "found" : step}`;
    const own = this.#lets.get(id) ?? this.#letOf(value, this.freshName(hint)).needs[0]!;
    this.#lets.set(id, own);
    return pathAt(own.name, value.known, value.label, [own]);
  }

  /** The value as an argument, with empty text for nil. A missing argument would leave the whole placeholder empty. */
  namedOrEmpty(value: Simple): Simple {
    const mayBeNil = value.literal === undefined && value.known.mayBeNil;
    return this.named(mayBeNil ? withSteps(value, ['default("")'], sure("text")) : value);
  }

  /** The value under the old template's own name for it. */
  assign(name: string, value: Simple): Simple {
    const named = this.#letOf(value, this.#ownName(name, false));
    this.#lets.set(`=${named.head}`, named.needs[0]!);
    return { ...named, label: name };
  }

  declare(needs: readonly Let[]): void {
    for (const each of needs) {
      if (this.#live.has(each)) continue;
      this.declare(each.needs);
      this.#live.add(each);
      this.pieces.push({ type: "let", text: `let ${each.name} = ${each.code}` });
    }
  }

  /** The pieces that `write` adds, which are not kept here. */
  inBranch(write: () => void, ...names: string[]): Piece[] {
    const [pieces, live] = [this.pieces, this.#live];
    [this.pieces, this.#live] = [[], new Set([...live, ...names])];
    try {
      write();
      return this.pieces;
    } finally {
      [this.pieces, this.#live] = [pieces, live];
    }
  }

  /** The first arm whose condition holds. That of an `else` is true. */
  writeIf(given: readonly (readonly [Condition, () => void])[]): void {
    const end = given.findIndex(([condition]) => condition === true);
    const arms = given
      .slice(0, end < 0 ? undefined : end + 1)
      .filter(([condition]) => condition !== false);
    if (!arms.length || arms[0]![0] === true) return arms[0]?.[1]();
    for (const [condition] of arms) {
      const clash =
        typeof condition === "object" &&
        condition.type !== "test" &&
        clashOf(spellCondition(condition));
      if (clash) this.findings.add("unsupported", "tests that contradict each other", clash);
      this.declare(needsOf(condition));
    }
    const branches = arms.flatMap(([condition, write], index): Branch[] => {
      const body = this.inBranch(write);
      if (condition !== true) {
        return [{ head: `${index ? "else " : ""}if ${spellCondition(condition)} then`, body }];
      }
      if (body.every(printsNothing)) return [];
      const [only, second] = body;
      if (only?.type !== "block" || second || !only.branches[0]!.head.startsWith("if ")) {
        return [{ head: "else", body }];
      }
      return only.branches.map((each, at) => (at ? each : { ...each, head: `else ${each.head}` }));
    });
    if (!branches.every(({ body }) => body.every(printsNothing))) {
      this.pieces.push({ type: "block", branches });
    }
  }

  /** `write` gets the item, and a way to ask for its position from 1. */
  writeLoop(
    given: Simple,
    name: { own: string } | undefined,
    write: (item: Simple, position: () => Simple) => void,
    otherwise?: () => void,
  ): void {
    const list = this.named(given, true);
    const item = name ? this.#ownName(name.own, true) : this.freshName(singularOf(given));
    let position: string | undefined;
    const positionOf = (): Simple => pathAt((position ??= this.freshName("n")), sure("integer"));
    const loop = (): void => {
      this.declare(list.needs);
      const body = this.inBranch(
        () => write(pathAt(item, itemOf(list.known), name?.own ?? `${given.label}[]`), positionOf),
        item,
      );
      const each = {
        head: `${list.head}:list("") each(${item}${position ? `, ${position}` : ""})`,
        body,
      };
      this.pieces.push({ type: "block", branches: [each] });
    };
    // Our branch `empty` would not be for a list that is missing.
    if (!otherwise) return loop();
    this.writeIf([
      [test(list.head, list), loop],
      [true, otherwise],
    ]);
  }

  /** Calls `use` for each value that this one may be, inside the test for it. */
  forEach(value: Value, use: (each: Exclude<Value, { type: "choice" }>) => void): void {
    if (value.type !== "choice") return use(value);
    this.writeIf([
      [value.condition, () => this.forEach(value.then, use)],
      [true, () => this.forEach(value.else, use)],
    ]);
  }

  /** A list's items, or what `pick` takes from each, with this between them. */
  printList(value: Simple, separator: Simple, pick?: (item: Simple) => Value): void {
    const list = this.named(value, true);
    const item = pathAt(
      pick ? this.freshName(singularOf(value)) : "item",
      itemOf(list.known),
      `${value.label}[]`,
    );
    const between =
      separator.literal === undefined
        ? asArgument(separator)
        : quoted(`${separator.literal ?? ""}`);
    const head = `${list.head}:list(${between})`;
    this.declare([...list.needs, ...separator.needs]);
    if (pick) {
      const body = this.inBranch(() =>
        this.forEach(pick(item), (each) =>
          this.#printOne(each.type === "simple" ? each : refuseJoined("joined again")),
        ),
      );
      this.pieces.push({ type: "block", branches: [{ head: `${head} each(${item.head})`, body }] });
    } else {
      this.findings.assume(item, PRINTABLE, "printed");
      this.add("list", head);
    }
  }

  /** `separator` is what the old engine puts between the items of a list. */
  print(value: Value, separator: Simple): void {
    this.forEach(value, (each) => {
      if (each.type === "joined") {
        for (const part of each.parts) {
          if (typeof part === "function") part();
          else this.print(part, separator);
        }
      } else if (each.literal !== undefined) this.add("text", `${each.literal ?? ""}`);
      else if (each.known.kind === "list") {
        this.findings.assume(each, ["list"], "printed");
        this.printList(each, separator);
      } else this.#printOne(each);
    });
  }

  #printOne(value: Simple): void {
    const { known, label, needs } = value;
    if (known.kind === "instant" || known.kind === "date") {
      this.findings.warn(
        "a date with no format",
        `${quote(label)} has no format, and a Date was printed as JavaScript writes it; give it one, such as :D`,
      );
    } else this.findings.assume(value, PRINTABLE, "printed");
    this.declare(needs);
    this.add("value", this.#spell(value));
  }
}
