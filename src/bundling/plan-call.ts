// Whether a call can be compiled, and from what.
import type { CallExpression, Node } from "estree";
import { attempt, FormatWithError, quote } from "../base/errors";
import { factsOf } from "../base/facts";
import type { CallSource } from "../generate/call-code";
import { describeFixed, READER_OPTIONS } from "../generate/helpers/calls";
import { oursAt, templateCallAt, type Ours, type TemplateCall } from "../lint/calls";
import type { Code } from "../lint/code";
import { DEEPEST, membersOf, originOf, piecesOf, UNKNOWN, type Piece } from "../lint/constants";
import { optionAt, type LintOptions } from "../lint/options";
import { spanOf } from "../lint/places";
import { fullSettings } from "../options/defaults";
import { PARSING_OPTIONS, type Options, type Widened } from "../options/options";
import { toSettings } from "../options/to-settings";
import { parseTemplate } from "../parse/parse";
import type { Settings } from "../render/types";
import type { Fault, SourceFile } from "./source-file";

export interface CompiledCall {
  readonly call: TemplateCall;
  /** One for each template that it may choose. */
  readonly sources: readonly CallSource[];
  /** The call of `createFormatter` whose options it has. */
  readonly madeBy: CallExpression | undefined;
}

/** A call that stays as it is. One that `isBroken` would throw whenever it ran. */
export interface LeftCall extends Fault {
  readonly isBroken?: true;
}

function leave(reason: string, { range }: Node): LeftCall {
  return { message: `This call of formatWith cannot be compiled: ${reason}`, offset: range![0] };
}

/** The options that decide what a template's tree is. `onMissing` does, where it is `"keep"`. */
const FOR_PARSER: readonly string[] = [...PARSING_OPTIONS, "onMissing", "limits"];

/** These need the parser, or parts of the engine, when the call runs. */
const FOR_ENGINE = ["syntax", "templates", "fields", "use"];

interface KnownOptions {
  readonly known: LintOptions;
  readonly varying: readonly string[];
}

export function optionsIn(node: Node, code: Code): KnownOptions | LeftCall {
  const members = membersOf(node, code);
  if (!members) {
    return leave(
      "its options are not known here, or may change; write them in the call, or in a const of this file that is as const or frozen, with each object in it",
      node,
    );
  }
  const [known, varying]: [LintOptions, string[]] = [{}, []];
  for (const [name, member] of members) {
    const value = READER_OPTIONS.test(name) ? undefined : optionAt(name, member, code);
    if (value !== undefined && FOR_ENGINE.includes(name)) {
      return leave(`the option ${name} needs the engine`, member);
    }
    if (value !== UNKNOWN) known[name] = value;
    else if (FOR_PARSER.includes(name)) {
      return leave(`the option ${name} is not known here; write its value`, member);
    } else varying.push(name);
  }
  return { known, varying };
}

function settingsOf(
  call: TemplateCall,
  defaults: Widened<Options>,
  code: Code,
): Pick<CallSource, "settings" | "varying"> | LeftCall {
  const own = call.isMethod ? defaults : {};
  const needy = FOR_ENGINE.find((name) => Reflect.get(own, name) !== undefined);
  if (needy) return leave(`the option ${needy} among the defaults needs the engine`, call.node);
  let settings = toSettings(own, fullSettings);
  const varying: string[] = [];
  for (const node of call.options) {
    const options = optionsIn(node, code);
    if ("message" in options) return options;
    const next = attempt(() => toSettings(options.known, settings));
    if (next instanceof FormatWithError) return leave(next.message, node);
    settings = next;
    varying.push(...options.varying);
  }
  return { settings, varying };
}

/** The pieces of each text that a template may be; undefined where one is not known. */
function textsOf(given: Node, code: Code, depth: number = 0): Piece[][] | undefined {
  const node = originOf(given, code);
  if (node.type !== "ConditionalExpression" || depth > DEEPEST) {
    const pieces = piecesOf(node, code);
    return pieces && [pieces];
  }
  const one = textsOf(node.consequent, code, depth + 1);
  const other = one && textsOf(node.alternate, code, depth + 1);
  return other && [...one, ...other];
}

/** Whether an expression is surely a string, whatever its text. */
function isString(given: Node, code: Code): boolean {
  const node = originOf(given, code);
  if (node.type === "BinaryExpression") return node.operator === "+";
  return node.type === "TemplateLiteral" || !!textsOf(node, code);
}

function parsePieces(
  pieces: readonly Piece[],
  settings: Settings,
  call: TemplateCall,
  code: Code,
): Pick<CallSource, "text" | "nodes"> | LeftCall {
  const text = pieces.map((piece) => piece.text).join("");
  const nodes = attempt(() => parseTemplate(text, settings));
  if (!(nodes instanceof FormatWithError)) return { text, nodes };
  const hint =
    call.isMethod && settings.open === "<"
      ? ". If setDefaults sets the delimiters, give the plug-in the same defaults"
      : "";
  const message = `${factsOf(nodes).reason} [${nodes.code}], in ${quote(text)}${hint}`;
  return { message, offset: spanOf(pieces, nodes.offset ?? 0, code.text)[0], isBroken: true };
}

/** Why a call of one of our functions is left to the engine, whatever its arguments. */
function whyLeft({ entry }: Ours, { node }: TemplateCall): LeftCall | undefined {
  if (entry !== "format-with") {
    return leave(`it is from ${entry}; import it from "format-with"`, node);
  }
  const awaits =
    node.callee.type === "MemberExpression" &&
    /^(Await|Parenthesized)/.test(node.callee.object.type);
  return awaits ? leave("it waits for an import; give the function a name first", node) : undefined;
}

/** Undefined for a call that is not ours. */
export function planCall(
  node: CallExpression,
  { code, isCommonJs }: SourceFile,
  defaults: Widened<Options>,
): CompiledCall | LeftCall | undefined {
  const call = templateCallAt(node, code, new Map());
  const ours = call?.name === "formatWith" ? oursAt(node.callee, code) : undefined;
  // A global of that name may be anyone's, and so may a method on what is no string.
  if (!call || !(ours?.entry ?? (call.isMethod && isString(call.template, code)))) return undefined;
  const left = ours && whyLeft(ours, call);
  if (left) return left;
  if (isCommonJs) {
    return leave(
      "its file is CommonJS, from which no bundler can drop unused code; use import",
      node,
    );
  }
  const texts = textsOf(call.template, code);
  if (!texts) {
    return leave(
      "its template is not known here; write a literal or a const of this file, and pass any values as data",
      call.template,
    );
  }
  const options = settingsOf(call, defaults, code);
  if ("message" in options) return options;
  const expected = call.isMethod ? describeFixed(defaults) : undefined;
  const sources: CallSource[] = [];
  for (const pieces of texts) {
    const parsed = parsePieces(pieces, options.settings, call, code);
    if ("message" in parsed) return parsed;
    sources.push({ ...parsed, ...options, expected });
  }
  return { call, sources, madeBy: ours?.madeBy };
}

/** A call of `setDefaults` that shows the plug-in's `defaults` to be wrong. */
export function findDisagreement(
  { code, calls }: SourceFile,
  defaults: Widened<Options>,
): Fault | undefined {
  const expected = describeFixed(defaults);
  for (const {
    callee,
    arguments: [given],
  } of calls) {
    const options =
      given && oursAt(callee, code)?.name === "setDefaults" ? optionsIn(given, code) : undefined;
    const found =
      options && "known" in options && !options.varying.length && describeFixed(options.known);
    if (!found || found === expected) continue;
    return {
      message: `setDefaults is given ${found}, but the plug-in's option defaults has ${expected}; give both the same`,
      offset: given!.range![0],
    };
  }
  return undefined;
}
