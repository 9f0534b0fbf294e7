// Slips in the call of a formatter: its parentheses, and what stands between them.
import { attempt, quote } from "../../base/errors";
import { computes, formatterRow, requiredOf, type Parameter } from "../../formats/formatters/table";
import { isCall, rowOf, type CallStep, type Step } from "../../formats/step";
import { isKnownCurrency } from "../../locale/known-codes";
import { isClockKey, type Call } from "../../parse/nodes";
import { isCurlyQuoted } from "../../parse/slips/notations";
import { printPath } from "../../parse/uses";
import { isForHtml } from "../../formats/encodings";
import type { Settings } from "../../render/types";
import { diagnose, type Diagnostics, type Found } from "../diagnostic";
import { slipIn, SLIPS } from "./table";
import { remedyForZone, slipInZoneName } from "./zones";

/** The call that a step spells with no parentheses, as `plus 100` does. */
export function callMeantBy(step: string, settings: Settings): string | undefined {
  const [, name = "", argument] = /^ *([a-z]+) +("[^"]*"|-?\d+(?:\.\d+)?) *$/.exec(step) ?? [];
  const row = settings.formatterNames.includes(name) ? undefined : formatterRow(name);
  // `plus 0.00` is a word and a pattern.
  const isPattern = computes(row) && Number(argument) === 0;
  return row && requiredOf(row).length === 1 && !isPattern ? `${name}(${argument})` : undefined;
}

/** Gives the call that a step means where it has a field's name for an argument, as `minus(paid)` has. */
export function callWithFieldMeantBy(
  { name, args, row }: CallStep,
  { fields = [], open, close }: Settings,
): string | undefined {
  const [word, ...rest] = args;
  const [first] = row?.args ?? [];
  const unit = (first === "count" || first === "date") && typeof rest[0] === "string" && rest[0];
  const hasUnit = unit !== false;
  if (typeof word !== "string" || rest.length > +hasUnit || !row || first === "itemPath") {
    return undefined;
  }
  const path = word.replace(/^[<{]+|[>}]+$/g, "");
  const isField =
    computes(row) || hasUnit
      ? /^[\p{L}$][\p{L}\p{N}_.]*$/u.test(path) && (hasUnit || path[0] !== "$")
      : fields.some((each) => printPath(each) === path);
  return isField ? `${name}(${open + path + close}${hasUnit ? `, ${unit}` : ""})` : undefined;
}

/** An argument of each kind, for showing how to call a formatter. */
const EXAMPLES: ReadonlyMap<Parameter, string> = new Map([
  ["standIn", '"none"'],
  ["currency", "EUR"],
  ["zone", "Europe/London"],
  ["unit", "kilometer"],
  ["timeUnit", "day"],
  ["width", "20"],
  ["number", "2"],
  ["addend", "2"],
  ["count", "2"],
  ["decimals", "2"],
  ["date", "2026-03-14T09:30:00Z"],
  ["separator", '","'],
  ["itemPath", "price"],
]);

function exampleOf(parameter: Parameter, index: number): string | undefined {
  if (parameter === "text") return index ? '"new"' : '"old"';
  return typeof parameter === "object" ? parameter[0] : EXAMPLES.get(parameter);
}

/** Gives an argument that its parameter takes, to stand for one that comes from the data. */
export function soundArgument(parameter: Parameter = "text", { patterns = {} }: Settings): string {
  if (parameter === "pattern") return Object.keys(patterns)[0] ?? "…";
  // An odd number leaves a fraction one.
  const isCount = parameter === "number" || parameter === "addend" || parameter === "position";
  return isCount ? "3" : (exampleOf(parameter, 0)?.replaceAll('"', "") ?? "a");
}

/** What to write for a step that is refused. */
export function remedyFor(step: Step): string {
  const name = isCall(step) ? step.name : (step.word ?? step.text.trim());
  const row = rowOf(step) ?? formatterRow(name);
  if (/^[A-Z]{3}$/.test(name) && isCurrency(name)) return `; for money, write currency(${name})`;
  if (!row) return "";
  const slip = slipIn(SLIPS.refusedStep, step.text.trim());
  if (slip) return `; ${slip}`;
  const args = isCall(step) ? step.args : [];
  const [given] = args;
  if (row.args[0] === "zone" && given && typeof given === "string") return remedyForZone(given);
  const examples = requiredOf(row).map(exampleOf);
  // The errors of a sum, of a wrong word and of a currency's sign say what to write.
  const hasWords = typeof row.args[args.length - 1] === "object";
  const isExplained = given && (computes(row) || hasWords || /\p{Sc}/u.test(step.text));
  if (isExplained || !examples.length || examples.includes(undefined)) return "";
  // An argument that is wrong says what its author means, and the example does not.
  return `; ${given ? "an example of its form is" : "write it as"} ${name}(${examples.join(", ")})`;
}

/** Older engines cannot list them, and so know none. */
function isCurrency(code: string): boolean {
  return attempt(() => isKnownCurrency(code)) === true;
}

/** Intl takes any three letters, and prints them. */
function currencyMeantBy(code: string): string | undefined {
  const [a, b, c] = code.toUpperCase();
  const isUnknown = code.length === 3 && !isCurrency(code.toUpperCase());
  return isUnknown ? [`${a}${c}${b}`, `${b}${a}${c}`].find(isCurrency) : undefined;
}

/** Finds a numeral such as `1.000` or `2.500`, which is a thousand or more in much of the world. */
export function slipInNumeral(text: string, lead: string = ""): Found {
  if (!/^-?[1-9]\d{0,2}\.\d\d0$/.test(text)) return undefined;
  return diagnose("dot-in-thousands", { lead, text, number: +text, digits: text.replace(".", "") });
}

const HTML = /&#?\w{2,8};|<\/?[a-z]\w*( [^<>]{0,200})?\/?>/;

function* slipsInStandIn(call: Call, text: string, settings: Settings): Diagnostics {
  const { name, text: format } = call;
  const { fields, open, close, escape } = settings;
  if (isForHtml(escape) && HTML.test(text)) yield diagnose("html-in-stand-in", { format });
  if (open.length > 1 && text.includes(open) && text.includes(close)) {
    yield diagnose("placeholder-in-stand-in", { format, open, close });
  }
  const inner = open === "{{" ? text.replace(/^\{(.+)\}$/, "$1") : text;
  const isPath =
    (formatterRow(name)?.standsIn === "blank" && /^\p{L}{2,}(\.\p{L}{2,})+$/u.test(inner)) ||
    isClockKey(inner) ||
    fields?.some((path) => printPath(path) === inner);
  if (isPath && format === `${name}(${text})`) {
    yield diagnose("field-as-stand-in", { format, text, call: `${name}(${open}${inner}${close})` });
  }
}

/** A user's formatter with the name of one of ours is taken to have the same parameters. */
export function* slipsInCall(call: Call, settings: Settings): Diagnostics {
  const { text: format } = call;
  const row = formatterRow(call.name);
  const args = call.args.map((each) => (typeof each === "string" ? each : ""));
  const [[first = "", second = ""], [parameter] = []] = [args, row?.args];
  if (args.some(isCurlyQuoted)) {
    yield diagnose("curly-argument", { format, about: { id: "curly-quotes" } });
  }
  if (row?.standsIn) yield* slipsInStandIn(call, first, settings);
  if (parameter === "text" && isForHtml(settings.escape) && HTML.test(second)) {
    yield diagnose("html-in-replacement", { format });
  }
  if (computes(row)) yield slipInNumeral(first, `Format ${quote(format)} has a doubtful number: `);
  if (parameter === "zone") yield slipInZoneName(format, first);
  const currency = parameter === "currency" && currencyMeantBy(first);
  if (currency) yield diagnose("misspelt-currency", { format, currency });
}
