// Handlebars' paths and helpers. A name is read from the present context alone.
import { quote } from "../../base/errors";
import { mapSimple } from "../choices";
import { unsupported } from "../findings";
import { sure } from "../known";
import { callOwn, isGiven } from "../own-formatters";
import { refuseData, walkKeys } from "../sections";
import { UNNAMED } from "../surroundings";
import { passedTurn, refuseOuterTurn, type Turn } from "../turns";
import { asValue, isLiteral, literalOf, test, withSteps, type Simple, type Value } from "../values";
import type { Writer } from "../writer";
import type { Call, Expression, Path } from "./nodes";

/** Each list has the innermost first. The data itself is beyond the last of the contexts. */
export interface Scope {
  readonly contexts: readonly Simple[];
  readonly loops: readonly Turn[];
  readonly names: ReadonlyMap<string, () => Value>;
}

export const TOP: Scope = { contexts: [], loops: [], names: new Map() };

export function indexIn({ position }: Turn): Simple {
  return withSteps(position(), ["minus(1)"], sure("integer"));
}

function loopValue(writer: Writer, name: string, loop: Turn): Value {
  if (name === "index" || name === "key") return indexIn(loop);
  const { head } = loop.position();
  if (name === "first") return asValue(test(`${head} is 1`));
  const list = writer.named(loop.list());
  return asValue(test(`${head} is ${list.head}.length`, list));
}

function dataValue(
  writer: Writer,
  { depth, original }: Path,
  [first = "", ...later]: readonly string[],
  scope: Scope,
): Value {
  if (first === "root") {
    return walkKeys(writer, writer.dataRoot(later[0] ?? refuseData()), later.slice(1));
  }
  if (!/^(index|key|first|last)$/.test(first) || later.length) {
    unsupported(quote(original), "put it in the data");
  }
  const loop = scope.loops[depth] ?? passedTurn(writer);
  if (loop && depth > scope.loops.length) refuseOuterTurn();
  return loop ? loopValue(writer, first, loop) : literalOf(null);
}

/** Whether it is one bare name, which may be a helper's or a block's parameter. */
export function bareName(path: Expression): string | undefined {
  if (path.type === "SubExpression") return undefined;
  if (path.type !== "PathExpression") return String(path.value);
  const [only, second] = path.parts;
  return typeof only === "string" && !second && !path.data && !isScoped(path) ? only : undefined;
}

function isScoped({ original }: Path): boolean {
  return /^\.|^this\b/.test(original);
}

/** Handlebars counts no level for a context that is equal to the one around it, as in two loops over one list. */
function mayBeSame({ known: inner }: Simple, outer: Simple | undefined): boolean {
  return !!outer && inner.isSure && outer.known.isSure && inner.members === outer.known.members;
}

function asThis({ findings }: Writer, context: Simple): Simple {
  if (context.known.isSure && context.known.mayBeNil) {
    findings.warn(
      "a context that is null",
      "Inside an if or an unless, a this that was null became an empty object, and now stays null",
    );
  }
  return context;
}

export function pathValue(writer: Writer, path: Path, scope: Scope): Value {
  const keys = path.parts.filter((each) => typeof each === "string");
  if (keys.length < path.parts.length) {
    unsupported("a path that starts at a helper", "put its value in the data");
  }
  if (path.data) return dataValue(writer, path, keys, scope);
  const named = isScoped(path) ? undefined : scope.names.get(keys[0]!);
  if (named) {
    return mapSimple(named(), (each) => walkKeys(writer, each, keys.slice(1)), "read from");
  }
  if (
    scope.contexts.slice(0, path.depth).some((each, at) => mayBeSame(each, scope.contexts[at + 1]))
  ) {
    writer.findings.warn(
      "../ between equal values",
      `${quote(path.original)} went one level further out where an inner value was equal to the one around it`,
    );
  }
  const context = scope.contexts[path.depth];
  if (context) {
    return keys.length
      ? { ...walkKeys(writer, context, keys), label: `${context.label}.${keys.join(".")}` }
      : asThis(writer, context);
  }
  if (path.depth > scope.contexts.length) return literalOf(null);
  const [first, ...later] = keys;
  if (first === undefined) return asThis(writer, writer.passed(UNNAMED.context) ?? refuseData());
  return walkKeys(writer, writer.root(first), later);
}

export function valueOf(writer: Writer, node: Expression, scope: Scope): Value {
  if (node.type === "PathExpression") return pathValue(writer, node, scope);
  return node.type === "SubExpression"
    ? callValue(writer, node, scope, true)
    : literalOf(node.value ?? null);
}

/** For an argument, which must be one value. */
export function simpleOf(writer: Writer, node: Expression, scope: Scope): Simple {
  const value = valueOf(writer, node, scope);
  return value.type === "simple"
    ? value
    : unsupported("@first or @last as an argument", "test it with if");
}

/** A tag's value: a helper's result, or else a path. */
export function callValue(
  writer: Writer,
  { path, params, hash }: Call,
  scope: Scope,
  isCall: boolean = false,
): Value {
  const name = bareName(path);
  const isHelper =
    isCall ||
    params.length > 0 ||
    !!hash ||
    (!!name && isGiven(writer, name) && !scope.names.has(name));
  if (!isHelper) {
    if (path.type === "SubExpression") return valueOf(writer, path, scope);
    const asPath: Path =
      path.type === "PathExpression"
        ? path
        : { ...path, type: "PathExpression", data: false, depth: 0, parts: [name!], original: "" };
    return pathValue(writer, asPath, scope);
  }
  if (name === undefined) unsupported("a function in the data", "make it a formatter");
  const [first = literalOf(""), ...rest] = params.map((each) => simpleOf(writer, each, scope));
  if (/^lookup$/.test(name) && !isGiven(writer, name)) {
    const key = rest[0] ?? first;
    if (!isLiteral(key)) {
      unsupported(
        "a key that comes from the data",
        "look it up in the application, or write a select",
      );
    }
    return walkKeys(writer, first, [`${key.literal}`]);
  }
  if (hash && isGiven(writer, name)) {
    unsupported(`named arguments of the helper ${quote(name)}`, "a formatter takes them in order");
  }
  return callOwn(writer, "helper", name, first, rest);
}
