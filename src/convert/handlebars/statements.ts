// Handlebars' blocks, partials and text.
import { quote } from "../../base/errors";
import { holdsFor, refuseJoined } from "../choices";
import { Unconvertible, unsupported } from "../findings";
import { looksLikeFlag } from "../guesses";
import { forEachCall, writeInclude } from "../include";
import { isNumeric } from "../known";
import { addDropped, isLoop, printTag, refuseData, walkKeys } from "../sections";
import { isGiven } from "../own-formatters";
import { UNNAMED } from "../surroundings";
import { inTurn } from "../turns";
import { not, or, test, type Condition, type Simple, type Value } from "../values";
import { NO_VALUE, type Writer } from "../writer";
import { bareName, callValue, indexIn, simpleOf, valueOf, type Scope } from "./expressions";
import type { Block, Expression, PartialCall, Program, Statement } from "./nodes";

/** Writes a block, given the way to write each of its two programs. */
type BlockWriter = (main: (scope: Scope) => void, otherwise: (() => void) | undefined) => void;

export class StatementWriter {
  readonly #writer: Writer;
  readonly #lineStarts: readonly number[];

  constructor(writer: Writer) {
    this.#writer = writer;
    this.#lineStarts = [
      0,
      ...Array.from(writer.source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
  }

  /** Converts a statement's first tag. */
  #attempt<Result>(
    { loc: { start } }: Statement,
    convert: () => Result,
    otherwise: Result,
  ): Result {
    const { source } = this.#writer;
    const near = (this.#lineStarts[start.line - 1] ?? 0) + start.column;
    const offset = Math.max(source.indexOf("{{", near), 0);
    const end = offset + (/^[^]*?\}\}+/.exec(source.slice(offset, offset + 500))?.[0].length ?? 2);
    return this.#writer.attempt(offset, end, convert, otherwise);
  }

  /** What is false to Handlebars is false to us. */
  #truthOf(value: Value, includesZero: boolean = false): Condition {
    return holdsFor(value, (each) => {
      if (each.type === "joined") return refuseJoined("tested");
      if (each.literal !== undefined) return !!each.literal || (includesZero && each.literal === 0);
      const named = this.#writer.named(each);
      const isTrue = test(named.head, named);
      if (!includesZero) return isTrue;
      if (isNumeric(each.known)) return or(isTrue, test(`${named.head} is 0`, named));
      if (!each.known.isSure || each.known.madeBy === "formatter") {
        this.#writer.findings.warn(
          "0, which was true",
          `${quote(each.label)} is taken for no number, since 0 was true there; give its kind in fields`,
        );
      }
      return isTrue;
    });
  }

  #inContext(value: Simple, scope: Scope, { blockParams: [name] = [] }: Program): Scope {
    const context = { ...value, known: { ...value.known, mayBeNil: false } };
    const names = name ? new Map([...scope.names, [name, () => context]]) : scope.names;
    // Handlebars counts no level for a context that is the same as the one around it.
    const isSame = scope.contexts[0]?.head === value.head;
    return { ...scope, contexts: isSame ? scope.contexts : [context, ...scope.contexts], names };
  }

  #each(list: Simple, { program }: Block, scope: Scope): BlockWriter {
    const writer = this.#writer;
    const [own, index] = program?.blockParams ?? [];
    return (main, otherwise) =>
      writer.writeLoop(
        list,
        own === undefined ? undefined : { own },
        (item, position) => {
          const loop = { list: () => list, position };
          const names = new Map(scope.names);
          if (own) names.set(own, () => item);
          if (index) names.set(index, () => indexIn(loop));
          main({ contexts: [item, ...scope.contexts], loops: [loop, ...scope.loops], names });
        },
        otherwise,
      );
  }

  #test(condition: Condition, inside: Scope): BlockWriter {
    return (main, otherwise = () => undefined) =>
      this.#writer.writeIf([
        [condition, () => main(inside)],
        [true, otherwise],
      ]);
  }

  /** A block with no helper is a loop or a test by its value. Empty text and 0 are values to it. */
  #section(block: Block, scope: Scope): BlockWriter {
    const writer = this.#writer;
    const found = callValue(writer, block, scope);
    if (found.type !== "simple" || found.literal !== undefined) {
      return this.#test(this.#truthOf(found), scope);
    }
    const value = writer.named(found);
    if (block.program && isLoop(writer, value)) return this.#each(value, block, scope);
    const { kind, isSure } = value.known;
    if (!isSure || !/^(boolean|object|list)$/.test(kind ?? "")) {
      writer.findings.warn(
        "0, which was true",
        `The block ${quote(value.label)} was written for 0 and for empty text too, and is not now; give it an if`,
      );
    }
    const isFlag = kind === "boolean" || !block.program || (!kind && looksLikeFlag(value));
    return this.#test(
      this.#truthOf(value),
      isFlag ? scope : this.#inContext(value, scope, block.program),
    );
  }

  #block(block: Block, scope: Scope): BlockWriter {
    const writer = this.#writer;
    const { path, params, hash, program = { body: [] } } = block;
    const name = bareName(path) ?? "";
    if (!/^(if|unless|each|with)$/.test(name)) {
      if (!params.length && !hash && !isGiven(writer, name)) {
        return this.#section(block, scope);
      }
      const reason = `The helper ${quote(name)} has a block, which no formatter can take; write an if or an each, with a formatter for its test`;
      throw new Unconvertible(`the block helper ${quote(name)}`, reason, "unknown-helper");
    }
    const [param, extra] = params;
    if (!param || extra) {
      throw new Unconvertible(
        "text that its own engine refuses",
        `#${name} requires exactly one argument`,
        "syntax",
      );
    }
    if (name === "if" || name === "unless") {
      const zero = hash?.pairs.find(({ key }) => key === "includeZero")?.value;
      if (zero && zero.type !== "BooleanLiteral") {
        unsupported("includeZero from the data", "write true or false");
      }
      const holds = this.#truthOf(valueOf(writer, param, scope), zero?.value === true);
      return this.#test(name === "if" ? holds : not(holds), scope);
    }
    const value = simpleOf(writer, param, scope);
    if (name === "with") {
      return this.#test(
        this.#truthOf(value, true),
        this.#inContext(writer.named(value), scope, program),
      );
    }
    writer.findings.assume(value, ["list"], "looped over");
    return this.#each(value, block, scope);
  }

  /** A partial's context; undefined where that is the one which this text has outside its blocks. */
  #contextOf(given: Expression | undefined, scope: Scope): Simple | undefined {
    if (!given) return scope.contexts[0];
    if (given.type === "PathExpression") {
      const { parts, depth, data, original } = given;
      if (!parts.length && !data && depth <= scope.contexts.length) return scope.contexts[depth];
      if (original === "@root" && !this.#writer.around.passed) return undefined;
    }
    return simpleOf(this.#writer, given, scope);
  }

  #partial(call: PartialCall, scope: Scope): void {
    const {
      name,
      params: [context],
      hash,
    } = call;
    // The build shortens this name where it stands bare.
    const indent = call["indent"];
    const writer = this.#writer;
    if (name.type === "SubExpression") {
      unsupported(
        "a partial whose name comes from the data",
        "write a select with an include in each branch",
      );
    }
    const own = this.#contextOf(context, scope);
    const args =
      hash?.pairs.map(({ key, value }) => [key, valueOf(writer, value, scope)] as const) ?? [];
    writer.add("text", indent);
    forEachCall(writer, args, (given) =>
      writeInclude(writer, {
        name: name.type === "PathExpression" ? name.original : String(name.value),
        given,
        lookUp(root) {
          if (root === UNNAMED.position || root === UNNAMED.list) {
            return inTurn(scope.loops[0], root);
          }
          // Handlebars makes a new object of a context and its named arguments.
          if (root === UNNAMED.context) return given.size ? refuseData() : own;
          return own && walkKeys(writer, own, [root]);
        },
        isInScope: !!own || scope.loops.length > 0,
        isIndented: !!indent,
      }),
    );
  }

  #tag(statement: Statement, scope: Scope): void {
    const writer = this.#writer;
    if (statement.type === "PartialStatement") return this.#partial(statement, scope);
    if (statement.type !== "MustacheStatement") {
      return unsupported(
        statement.type === "PartialBlockStatement" ? "a partial with a block" : "an inline partial",
        "write its text out, or make it a partial of its own",
      );
    }
    if (bareName(statement.path) === "log" && statement.params.length) {
      return writer.add("comment", "log");
    }
    printTag(writer, callValue(writer, statement, scope), statement.escaped);
  }

  write({ body }: Program, scope: Scope): void {
    const writer = this.#writer;
    for (const statement of body) {
      if (statement.type === "CommentStatement") writer.add("comment", statement.value);
      else if (statement.type === "ContentStatement") {
        const { value, original } = statement;
        const start = value ? Math.max(original.lastIndexOf(value), 0) : 0;
        addDropped(writer, original.slice(0, start));
        writer.add("text", value);
        addDropped(writer, original.slice(start + value.length));
      } else if (statement.type === "BlockStatement") {
        const { program, inverse } = statement;
        const write = this.#attempt(
          statement,
          () => this.#block(statement, scope),
          this.#test(test(NO_VALUE.head), scope),
        );
        write(
          (inside) => program && this.write(program, inside),
          inverse && (() => this.write(inverse, scope)),
        );
      } else this.#attempt(statement, () => this.#tag(statement, scope), undefined);
    }
  }
}
