// Liquid's variables and expressions.
import type * as LiquidJs from "liquidjs";
import { quote } from "../../base/errors";
import { mapSimple } from "../choices";
import { Unconvertible, unsupported } from "../findings";
import { sure } from "../known";
import { isGiven } from "../own-formatters";
import { passedTurn, refuseOuterTurn, type Turn } from "../turns";
import {
  and,
  asValue,
  isLiteral,
  literalOf,
  not,
  or,
  test,
  withSteps,
  type Condition,
  type Scalar,
  type Simple,
  type Value,
} from "../values";
import type { Writer } from "../writer";
import { loadLiquid, plainLiquid, type Filtered, type Token } from "./engine";
import { applyFilters } from "./filters";
import { memberIn, warnOfKeyCount } from "./lists";
import { compare, isTruthy, type Operand } from "./tests";

export interface Loop extends Turn {
  /** Those of its variable, which hides one that is assigned. */
  readonly name: string;
  readonly item: Simple;
}

/** What the variables stand for at one place. One that has no value there has the reason. */
export interface Scope {
  readonly assigned: Map<string, Value | Unconvertible>;
  /** The innermost first. */
  readonly loops: readonly Loop[];
  /** Whether a `continue` here ends one turn of the innermost loop, and nothing else. */
  readonly canSkip?: boolean;
}

const LONGEST_RANGE = 200;

function isScalar(value: unknown): value is Scalar {
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    (typeof value === "number" && /^-?[\d.]+$/.test(`${value}`))
  );
}

export class Expressions {
  readonly #writer: Writer;
  readonly #guards: typeof LiquidJs.TypeGuards = loadLiquid().TypeGuards;

  constructor(writer: Writer) {
    this.#writer = writer;
  }

  #loopValue([key, ...rest]: readonly unknown[], loops: readonly Loop[]): Value {
    const writer = this.#writer;
    const [loop, ...outer] = loops;
    const turn = loop ?? passedTurn(writer);
    if (!turn) return literalOf(null);
    if (key === "parentloop") {
      return outer.length || !writer.around.passed
        ? this.#loopValue(rest, outer)
        : refuseOuterTurn();
    }
    const { list, position } = turn;
    const length = (): Simple => ({ ...writer.member(list(), "length"), known: sure("integer") });
    const reckon = (from: Simple, ...steps: string[]): Simple =>
      withSteps(from, steps, sure("integer"));
    const values: Readonly<Record<string, () => Value>> = {
      index: position,
      index0: () => reckon(position(), "minus(1)"),
      rindex: () => reckon(length(), `minus({{${position().head}}})`, "plus(1)"),
      rindex0: () => reckon(length(), `minus({{${position().head}}})`),
      length,
      first: () => asValue(test(`${position().head} is 1`)),
      last: () => asValue(test(`${position().head} is ${length().head}`, length())),
    };
    const name = String(key);
    return Object.hasOwn(values, name) && !rest.length
      ? values[name]!()
      : unsupported(
          key === undefined ? "forloop as a value" : `forloop.${name}`,
          "use its index, first, last or length",
        );
  }

  /** Undefined for a name of the data's. */
  variable(name: string, { assigned, loops }: Scope): Value | undefined {
    const found = loops.find((loop) => loop.name === name)?.item ?? assigned.get(name);
    if (found instanceof Unconvertible) throw found;
    return found;
  }

  #keyOf(token: Token, scope: Scope): string | number {
    if (this.#guards.isWordToken(token)) return token.content;
    const value = this.valueOf(token, scope);
    const key = isLiteral(value) ? value.literal : undefined;
    if (typeof key === "string" || Number.isInteger(key)) return key as string | number;
    return unsupported(
      "a key that comes from the data",
      "look it up in the application, or write a select",
    );
  }

  #path(
    token: Token & { variable: Token | undefined; props: readonly Token[] },
    scope: Scope,
  ): Value {
    const writer = this.#writer;
    const keys = token.props.map((each) => this.#keyOf(each, scope));
    const name = token.variable ? undefined : `${keys.shift()}`;
    if (name === "forloop" && (scope.loops.length || !scope.assigned.has(name))) {
      return this.#loopValue(keys, scope.loops);
    }
    if (name === "size" && !this.variable(name, scope)) {
      warnOfKeyCount(writer, name, writer.root(name).known);
    }
    const start =
      name === undefined
        ? this.valueOf(token.variable!, scope)
        : (this.variable(name, scope) ?? writer.root(name));
    const step = (holder: Simple, key: string | number): Value =>
      holder.literal === null
        ? holder
        : memberIn(
            writer,
            holder,
            key,
            `${holder.label}${typeof key === "number" ? `[${key}]` : `.${key}`}`,
          );
    return keys.reduce<Value>(
      (holder, key) => mapSimple(holder, (each) => step(each, key), "read from"),
      start,
    );
  }

  #range({ lhs, rhs }: { lhs: Token; rhs: Token }, scope: Scope): Value {
    const [from, to] = [lhs, rhs]
      .map((each) => this.valueOf(each, scope))
      .map((each) =>
        isLiteral(each) && Number.isInteger(each.literal) ? Number(each.literal) : NaN,
      ) as [number, number];
    if (!(to >= from && to - from < LONGEST_RANGE)) {
      unsupported("a range that is empty, long, or comes from the data", "put a list in the data");
    }
    const numbers = Array.from({ length: to - from + 1 }, (_, index) => from + index);
    return {
      ...withSteps(literalOf(numbers.join()), ['split(",")'], {
        ...sure("list"),
        item: { ...sure("integer"), madeBy: "split" },
      }),
      label: `(${from}..${to})`,
    };
  }

  #operand(token: Token, scope: Scope): Operand {
    const guards = this.#guards;
    if (guards.isPropertyAccessToken(token)) return this.#path(token, scope);
    if (guards.isRangeToken(token)) return this.#range(token, scope);
    if (guards.isLiteralToken(token)) {
      const { literal } = token;
      return literal === "blank" || literal === "empty"
        ? literal
        : literalOf(literal === "true" || (literal === "false" ? false : null));
    }
    const { content } = token as Token & { content?: unknown };
    return isScalar(content)
      ? literalOf(content)
      : unsupported(`the expression ${quote(token.getText())}`, "write it more plainly");
  }

  valueOf(token: Token, scope: Scope): Value {
    return this.#asValue(this.#operand(token, scope));
  }

  #asValue(operand: Operand): Value {
    return typeof operand === "string"
      ? unsupported(`${operand} as a value`, "it can only be compared with")
      : operand;
  }

  /** Whether a `when` has this value. */
  matches(value: Value, token: Token, scope: Scope): Condition {
    return compare(this.#writer, value, "==", this.#operand(token, scope));
  }

  #expression(postfix: readonly Token[], scope: Scope): Value {
    const writer = this.#writer;
    const stack: Operand[] = [];
    const pop = (): Operand =>
      stack.pop() ?? unsupported("an operator that lacks a side", "complete it");
    const truth = (): Condition => isTruthy(writer, this.#asValue(pop()));
    for (const token of postfix) {
      if (!this.#guards.isOperatorToken(token)) stack.push(this.#operand(token, scope));
      else if (token.operator === "not") stack.push(asValue(not(truth())));
      else if (token.operator === "and" || token.operator === "or") {
        stack.push(asValue((token.operator === "and" ? and : or)(...[truth(), truth()].reverse())));
      } else {
        const right = pop();
        stack.push(asValue(compare(writer, pop(), token.operator, right)));
      }
    }
    if (stack.length > 1) unsupported("two values with no operator between them", "complete it");
    return this.#asValue(stack[0] ?? literalOf(null));
  }

  /** Liquid's own filters on literals alone are worked out by Liquid, where they give one value that is always the same. */
  #constant(filtered: Filtered): Value | undefined {
    const { initial, filters } = filtered;
    const { isPropertyAccessToken, isRangeToken } = this.#guards;
    const tokens = [...initial.postfix, ...filters.flatMap(({ args }) => args)];
    const engine = plainLiquid();
    const isFixed =
      filters.length > 0 &&
      tokens.every(
        (each) => !Array.isArray(each) && !isPropertyAccessToken(each) && !isRangeToken(each),
      ) &&
      filters.every(
        ({ name }) =>
          !/^date|sample|_exp$/.test(name) &&
          Object.hasOwn(engine.filters, name) &&
          !this.#writer.around.formatters.includes(name),
      );
    try {
      const { Context, toValueSync, toValue } = loadLiquid();
      const result: unknown = isFixed
        ? (toValue(
            toValueSync(
              (filtered as LiquidJs.Value).value(new Context({}, engine.options, { sync: true })),
            ),
          ) ?? null)
        : undefined;
      return isScalar(result) ? literalOf(result) : undefined;
    } catch (error) {
      throw new Unconvertible(
        "text that its own engine refuses",
        (error as Error).message,
        "syntax",
      );
    }
  }

  filtered(filtered: Filtered, scope: Scope): Value {
    const argumentOf = (arg: Filtered["filters"][number]["args"][number], name: string): Value =>
      "kind" in arg ? this.valueOf(arg, scope) : this.#named(name);
    return (
      this.#constant(filtered) ??
      applyFilters(
        this.#writer,
        this.#expression(filtered.initial.postfix, scope),
        filtered.filters.map(({ name, args }) => ({
          name,
          args: args.map((arg) => argumentOf(arg, name)),
        })),
      )
    );
  }

  /** A filter that is not given is reported as that, whatever its arguments. */
  #named(filter: string): Value {
    const isKnown = isGiven(this.#writer, filter) || Object.hasOwn(plainLiquid().filters, filter);
    return isKnown
      ? unsupported(
          `named arguments of the filter ${quote(filter)}`,
          "a formatter takes them in order",
        )
      : literalOf("");
  }
}
