// Liquid's tags. A variable there outlives its branch, so after one it stands for a choice.
import { quote } from "../../base/errors";
import { Unconvertible, unsupported } from "../findings";
import { sure } from "../known";
import { isTooWide, refuseJoined, tooWide } from "../choices";
import {
  choose,
  literalOf,
  not,
  or,
  test,
  withSteps,
  type Condition,
  type Simple,
  type Value,
} from "../values";
import { NO_VALUE, type Writer } from "../writer";
import { loadLiquid, type Tag, type Template, type Token } from "./engine";
import { Expressions, type Scope } from "./expressions";
import { sliceStep } from "./lists";
import { writePartial } from "./partials";
import { isTruthy } from "./tests";

type Body = readonly Template[];

/** Liquid prints a list with nothing between its items. */
const NOTHING = literalOf("");
const NO_CONDITION = test(NO_VALUE.head);

/** Whether a `continue` has been met, kept as a variable that no template can spell. */
const SKIPS = " continue";
const GOES_ON = literalOf(false);

const REMEDIES: Readonly<Record<string, string>> = {
  break: "give the loop a limit, or put its body in an if",
  continue: "use it in a for, outside any capture or partial",
  cycle: "test forloop.index with modulo",
  increment: "use forloop.index",
  decrement: "use forloop.rindex",
  tablerow: "write a for with its own tr and td",
};

function bodiesOf({ templates = [], elseTemplates = [], branches = [] }: Tag): Body[] {
  return [templates, elseTemplates, ...branches.map((each) => each.templates)];
}

function assignedIn(body: Body): string[] {
  return (body as Tag[]).flatMap((tag) => [
    ...(tag.token.name === "assign"
      ? [tag.key]
      : tag.token.name === "capture"
        ? [tag.variable]
        : []),
    ...bodiesOf(tag).flatMap(assignedIn),
  ]);
}

function outOfReach(name: string, about: string, remedy: string): Unconvertible {
  return new Unconvertible(
    about,
    `${quote(name)} is ${about}, and a name here ends with its branch; ${remedy}`,
  );
}

export class TagWriter {
  readonly #writer: Writer;
  readonly #expressions: Expressions;
  #scope: Scope = { assigned: new Map(), loops: [] };
  /** In a branch of an `if`, a name is written only where it is used, which is mostly after it. */
  #isInChoice = false;

  constructor(writer: Writer) {
    this.#writer = writer;
    this.#expressions = new Expressions(writer);
  }

  #attempt<Result>({ begin, end }: Token, convert: () => Result, otherwise: Result): Result {
    return this.#writer.attempt(begin, end, convert, otherwise);
  }

  #simpleOf(token: Token, use: string): Simple {
    const value = this.#expressions.valueOf(token, this.#scope);
    if (value.type === "joined") refuseJoined(use);
    return value.type === "simple"
      ? value
      : unsupported(`a value with several cases that is ${use}`, "put the tag inside each branch");
  }

  /** Writes a body in a scope of its own, and gives what is assigned at its end. */
  #within(scope: Scope, isInChoice: boolean, body: Body): Scope["assigned"] {
    const outer = [this.#scope, this.#isInChoice] as const;
    [this.#scope, this.#isInChoice] = [{ ...scope, assigned: new Map(scope.assigned) }, isInChoice];
    try {
      this.#write(body);
      return this.#scope.assigned;
    } finally {
      [this.#scope, this.#isInChoice] = outer;
    }
  }

  #set(name: string, value: Value | Unconvertible): void {
    if (name !== SKIPS) this.#writer.assigned.add(name);
    this.#scope.assigned.set(name, value);
  }

  #assign({ token, key, value: filtered }: Tag): void {
    const writer = this.#writer;
    const value = this.#attempt(
      token,
      () => this.#expressions.filtered(filtered!, this.#scope),
      NO_VALUE,
    );
    const needsName =
      value.type === "simple" &&
      value !== NO_VALUE &&
      value.literal !== null &&
      (value.steps.length > 0 || !this.#isInChoice);
    const named = needsName ? writer.assign(key, value) : undefined;
    if (named && !this.#isInChoice) writer.declare(named.needs);
    this.#set(key, named ?? value);
  }

  /** Its body is written again at each use, under the names of the place where it stood. */
  #capture({ variable, templates = [] }: Tag): void {
    const writer = this.#writer;
    const scope = { ...this.#scope, assigned: new Map(this.#scope.assigned), canSkip: false };
    let after = scope.assigned;
    const pieces = writer.inBranch(() => (after = this.#within(scope, true, templates)));
    for (const [name, value] of after) {
      if (value !== scope.assigned.get(name)) this.#set(name, value);
    }
    const texts = pieces.filter(({ type }) => type !== "dropped" && type !== "comment");
    if (texts.every(({ type }) => type === "text")) {
      return this.#set(
        variable,
        literalOf(texts.map((each) => ("text" in each ? each.text : "")).join("")),
      );
    }
    this.#set(variable, {
      type: "joined",
      parts: [() => void this.#within(scope, true, templates)],
    });
  }

  /** The first of these bodies whose condition holds. The last one's is true. */
  #choose(arms: readonly (readonly [Condition, Body])[]): void {
    const scope = this.#scope;
    const ends = new Map<Body, Scope["assigned"]>();
    this.#writer.writeIf(
      arms.map(([condition, body]) => [
        condition,
        () => ends.set(body, this.#within(scope, true, body)),
      ]),
    );
    const changed = [...ends.values()].flatMap((end) =>
      [...end].flatMap(([name, value]) => (scope.assigned.get(name) === value ? [] : name)),
    );
    for (const name of new Set(changed)) {
      const reached = arms.filter(([, body]) => ends.has(body));
      const values = reached.map(([, body]) => ends.get(body)!.get(name) ?? this.#unassigned(name));
      const failure = values.find((each) => each instanceof Unconvertible);
      const merged =
        failure ??
        (values as Value[]).reduceRight((otherwise, value, at) =>
          choose(reached[at]![0], value, otherwise),
        );
      this.#set(name, merged instanceof Unconvertible || !isTooWide(merged) ? merged : tooWide());
    }
  }

  #if({ token, branches = [], elseTemplates = [] }: Tag): void {
    const arms = branches.map(({ value, templates }, index) => {
      const holds = (): Condition =>
        isTruthy(this.#writer, this.#expressions.filtered(value, this.#scope));
      const [first = token] = value.initial.postfix;
      const place = index
        ? {
            ...token,
            begin: first.begin,
            end: value.initial.postfix.reduce((end, each) => Math.max(end, each.end), first.end),
          }
        : token;
      const condition = this.#attempt(place as Token, holds, NO_CONDITION);
      return [token.name === "unless" && !index ? not(condition) : condition, templates] as const;
    });
    this.#choose([...arms, [true, [...elseTemplates]]]);
  }

  #case({ token, value: filtered, branches = [], elseTemplates = [] }: Tag): void {
    const [expressions, scope] = [this.#expressions, this.#scope];
    const conditions = (): Condition[] => {
      const value = expressions.filtered(filtered!, scope);
      const labels = branches.flatMap(({ values }) => [
        ...new Set(values.map((each) => (each as Token & { content?: unknown }).content)),
      ]);
      const isFixed = labels.every((each) => /^(string|number|boolean)$/.test(typeof each));
      if (branches.length > 1 && (!isFixed || new Set(labels).size < labels.length)) {
        this.#writer.findings.warn(
          "a case with two whens that may match",
          "Liquid wrote every when that matched, and only the first is written now",
        );
      }
      return branches.map(({ values }) =>
        or(...values.map((each) => expressions.matches(value, each, scope))),
      );
    };
    const found = this.#attempt(
      token,
      conditions,
      branches.map(() => NO_CONDITION),
    );
    this.#choose([
      ...branches.map(({ templates }, at) => [found[at]!, templates] as const),
      [true, [...elseTemplates]],
    ]);
  }

  #listOf({ collection, hash: { hash } }: Tag): Simple {
    const writer = this.#writer;
    const list = this.#simpleOf(collection, "looped over");
    if (list.literal === null) unsupported("a loop over nil", "delete it");
    writer.findings.assume(list, ["list"], "looped over");
    if (hash.offset?.getText() === "continue") unsupported("offset: continue", "write the number");
    const [offset, limit] = [hash.offset, hash.limit].map(
      (each) => each && this.#simpleOf(each, "a count"),
    );
    if (Number(offset?.literal) < 0) {
      unsupported("a count that is nil or negative", "write a number from 0");
    }
    const [slice, args] = offset || limit ? sliceStep(writer, offset ?? literalOf(0), limit) : [];
    if (hash.reversed) unsupported("reversed with a value", "write reversed alone");
    const steps = [...(slice ? [slice] : []), ...("reversed" in hash ? ["reverse"] : [])];
    return writer.named(steps.length ? withSteps(list, steps, list.known, args) : list);
  }

  /** The items of a range are text here, so its number is worked out from the position. */
  #inRange({ collection, hash: { hash } }: Tag, position: () => Simple): Simple | undefined {
    const isPlain = loadLiquid().TypeGuards.isRangeToken(collection) && !Object.keys(hash).length;
    const start = isPlain ? Number(collection.lhs.getText()) : NaN;
    if (!Number.isInteger(start)) return undefined;
    return withSteps(position(), start === 1 ? [] : [`plus(${start - 1})`], sure("integer"));
  }

  #for(tag: Tag): void {
    const { token, variable: name, templates = [], elseTemplates = [] } = tag;
    const list = this.#attempt(token, () => this.#listOf(tag), NO_VALUE);
    const scope = { ...this.#scope, assigned: new Map(this.#scope.assigned), canSkip: false };
    const ends: Scope["assigned"][] = [];
    const otherwise = elseTemplates.length
      ? () => ends.push(this.#within(scope, false, elseTemplates))
      : undefined;
    this.#lose(assignedIn([tag]));
    const turn = (item: Simple, position: () => Simple): Scope => ({
      assigned: new Map(this.#scope.assigned).set(SKIPS, GOES_ON),
      loops: [
        { list: () => list, position, name, item: this.#inRange(tag, position) ?? item },
        ...scope.loops,
      ],
      canSkip: true,
    });
    this.#writer.writeLoop(
      list,
      { own: name },
      (item, position) => ends.push(this.#within(turn(item, position), false, templates)),
      otherwise,
    );
    // A partial in the loop may have assigned more.
    for (const end of ends) {
      this.#lose(
        [...end].flatMap(([each, value]) =>
          each === SKIPS || value === scope.assigned.get(each) ? [] : each,
        ),
      );
    }
  }

  #lose(names: readonly string[]): void {
    for (const name of names) {
      this.#set(
        name,
        outOfReach(
          name,
          "a variable that is carried through a loop",
          "add up with sum, or work it out in the application",
        ),
      );
    }
  }

  /** What a variable is where no branch has assigned it. */
  #unassigned(name: string): Simple | Unconvertible {
    const writer = this.#writer;
    try {
      const isAbsent = writer.around.known.isSure && writer.has(name) === false;
      return isAbsent ? literalOf(null) : writer.root(name);
    } catch (error) {
      if (error instanceof Unconvertible) return error;
      throw error;
    }
  }

  #include(tag: Tag): void {
    const values = {
      valueOf: (token: Token) => this.#expressions.valueOf(token, this.#scope),
      variable: (name: string) => this.#expressions.variable(name, this.#scope),
    };
    for (const name of writePartial(this.#writer, tag, this.#scope, values)) {
      this.#set(name, outOfReach(name, "a variable that a partial assigns", "assign it here"));
    }
  }

  #comment({ token }: Tag): void {
    const rest = this.#writer.source.slice(token.end);
    const text =
      token.name === "#"
        ? token.args!
        : rest.slice(0, Math.max(rest.search(/(\{%-?\s*)?endcomment/), 0));
    this.#writer.add("comment", text);
  }

  #text({ token, str }: Tag): void {
    const writer = this.#writer;
    const { trimLeft, trimRight } = token as Token & { trimLeft: number; trimRight: number };
    const written = token.getText();
    writer.add("dropped", written.slice(0, trimLeft));
    writer.add("text", str);
    writer.add("dropped", written.slice(Math.max(written.length - trimRight, trimLeft)));
  }

  #tag(tag: Tag): void {
    const { name = "echo" } = tag.token;
    if (name === "render" || name === "include") return this.#include(tag);
    if (name !== "echo") {
      unsupported(`the tag ${quote(name)}`, REMEDIES[name] ?? "write its text out");
    }
    const value = tag.value ? this.#expressions.filtered(tag.value, this.#scope) : NOTHING;
    this.#writer.print(value, NOTHING);
  }

  /** The rest of a loop's body, after a tag that may have met a `continue`. */
  #unlessSkipped(token: Token, rest: Body): void {
    const skips = (): Value => this.#expressions.variable(SKIPS, this.#scope)!;
    const isSkipped = this.#attempt(token, () => isTruthy(this.#writer, skips()), NO_CONDITION);
    if (!rest.length || isSkipped === true) return;
    this.#set(SKIPS, GOES_ON);
    this.#choose([
      [not(isSkipped), rest],
      [true, []],
    ]);
    const later = this.#scope.assigned.get(SKIPS)!;
    this.#set(
      SKIPS,
      later instanceof Unconvertible ? later : choose(isSkipped, literalOf(true), later),
    );
  }

  /** A whole template or partial. */
  writeAll(body: Body): void {
    if (this.#writer.around.isRepeated) this.#lose(assignedIn(body));
    this.#write(body);
  }

  #write(body: Body): void {
    const { isHTMLToken } = loadLiquid().TypeGuards;
    for (const [at, tag] of (body as Tag[]).entries()) {
      const { token } = tag;
      const name = token.name;
      if (isHTMLToken(token)) this.#text(tag);
      else if (name === "if" || name === "unless") this.#if(tag);
      else if (name === "case") this.#case(tag);
      else if (name === "for") this.#for(tag);
      else if (name === "assign") this.#assign(tag);
      else if (name === "capture") this.#capture(tag);
      else if (name === "comment" || name === "#") this.#comment(tag);
      else if (name === "liquid") this.#write(tag.templates!);
      else if (name === "raw") this.#writer.add("text", tag.render() as string);
      else if (name === "continue" && this.#scope.canSkip) this.#set(SKIPS, literalOf(true));
      else this.#attempt(token, () => this.#tag(tag), undefined);
      if (this.#scope.canSkip && this.#scope.assigned.get(SKIPS) !== GOES_ON) {
        return this.#unlessSkipped(token, body.slice(at + 1));
      }
    }
  }
}
