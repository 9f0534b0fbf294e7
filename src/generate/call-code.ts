// A call of `formatWith` as one JavaScript function, which takes the bound function, the data and the options.
import { defaultLimits } from "../base/limits";
import { chainOf } from "../formats/chain";
import { rowOf } from "../formats/step";
import { placeholdersIn, type Node } from "../parse/nodes";
import type { Settings } from "../render/types";
import { BodyWriter } from "./body-writer";
import { callsUser, rowsFor } from "./kit";
import { treeCode } from "./message-code";
import { literal, type ModuleWriter, type Target } from "./module-writer";
import { isSimple } from "./straight";

export interface CallSource {
  readonly text: string;
  readonly nodes: readonly Node[];
  /** With a stand-in for each of the user's functions. */
  readonly settings: Settings;
  /** The options whose values are not known until the call runs, but for those of the reader. */
  readonly varying: readonly string[];
  /** For the method, what `setDefaults` must have been given, as `describeFixed` has it. */
  readonly expected: string | undefined;
}

/** Whether straight code heeds every option that bears on this template. */
function fitsStraightCode({ nodes, settings, varying }: CallSource): boolean {
  const { onMissing, escape, globals, customFormat, ignoreCase, symbols, limits } = settings;
  const placeholders = placeholdersIn(nodes);
  const namesPattern = placeholders.some((node) =>
    chainOf(node, settings).steps.some((step) => rowOf(step)?.args.includes("pattern")),
  );
  const needsSettings =
    varying.some((name) => name !== "patterns") ||
    onMissing !== "throw" ||
    typeof escape === "function" ||
    limits !== defaultLimits ||
    !!(globals ?? customFormat ?? symbols) ||
    ignoreCase;
  return (
    !needsSettings &&
    !namesPattern &&
    !callsUser(placeholders, settings) &&
    isSimple(nodes, settings)
  );
}

function straightCode(
  { nodes, settings, expected }: CallSource,
  name: string,
  target: Target,
): string {
  const { writer } = target;
  const body = new BodyWriter(target, settings, name);
  const text = body.sequence(nodes);
  const adapt = settings.strict ? writer.use("strictCall") : undefined;
  const calls = writer.lazy(
    "calls",
    writer.call("callsFor", expected && literal(expected), adapt),
    name,
  );
  return `var ${[`call = ${calls}(holder, options)`, ...body.variables].join(", ")};\n    return ${text};`;
}

function engineCode(source: CallSource, target: Target): string {
  const { nodes, settings, varying, expected } = source;
  const { writer } = target;
  const placeholders = placeholdersIn(nodes);
  const hasHooks =
    !!settings.customFormat || varying.includes("customFormat") || varying.includes("formatters");
  const kit = `{ ${rowsFor(placeholders, target, hasHooks || callsUser(placeholders, settings))} }`;
  const tree = treeCode(source, literal({ open: settings.open, close: settings.close }), writer);
  return `return ${writer.lazy("tree", writer.call("treeCall", tree, kit, expected && literal(expected)))}(holder, data, options);`;
}

/** Declares the function, and gives its name. */
export function callCode(source: CallSource, writer: ModuleWriter): string {
  const target: Target = { writer, settings: source.settings, isCall: true };
  const name = writer.newName("call");
  const body = fitsStraightCode(source)
    ? straightCode(source, name, target)
    : engineCode(source, target);
  writer.lines.push(`function ${name}(holder, data, options) {
  try {
    ${body}
  } catch (error) {
    ${writer.call("failInCall", "error", name)};
  }
}`);
  return name;
}
