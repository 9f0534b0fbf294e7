// Which parts of the engine a message needs.
import { attempt, FormatWithError } from "../errors";
import { isCall, splitChain, type Step } from "../formats/chain";
import { formatterRow, isUsersFormatter } from "../formats/formatters/table";
import { formatWithoutData } from "../formats/inputs";
import { includedKey, type BlockKind, type PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import { isUsersStep } from "../syntaxes/intl-steps";
import { DATE_MEMBERS } from "../values/date-parts";
import { literal, type HelperName, type ModuleWriter } from "./module-writer";

const FORMATS = {
  numbers: "numberRows",
  dates: "dateRows",
  durations: "durationRows",
  text: "textRows",
  columns: "columnRows",
  intl: "intlRows",
} as const;

const BINDINGS: Readonly<Record<BlockKind, HelperName>> = {
  plural: "bindPlural",
  ordinal: "bindPlural",
  select: "bindSelect",
  list: "bindList",
  if: "bindIf",
};

function rowsForBlocks(nodes: readonly PlaceholderNode[], writer: ModuleWriter): string[] {
  const kinds = new Set(nodes.flatMap(({ block }) => block?.kind ?? []));
  const bindings = Array.from(kinds, (kind) => `${kind}: ${writer.use(BINDINGS[kind])}`);
  const includes = nodes.some((node) => includedKey(node) !== undefined && !node.nesting);
  return [
    ...(kinds.size ? [`{ bindings: { ${bindings.join(", ")} } }`] : []),
    ...(includes ? [`{ ${writer.use("bindInclude")} }`] : []),
  ];
}

function stepsOf(node: PlaceholderNode, source: string, settings: Settings): readonly Step[] {
  const format = formatWithoutData(node, source);
  if (!format) return [];
  const chain = attempt(() => splitChain(format, settings));
  return chain instanceof FormatWithError ? [] : chain.steps;
}

/** The members of a `Kit` for these placeholders, each with the message that it is in. */
export function kitFor(
  uses: readonly (readonly [PlaceholderNode, string])[],
  settings: Settings,
  writer: ModuleWriter,
): string[] {
  const needed = new Set<HelperName>();
  let callsUser = false;
  for (const [node, source] of uses) {
    callsUser ||= !!node.steps?.some((step) => isUsersStep(step, settings));
    if (node.keys.some((key) => DATE_MEMBERS.includes(key))) needed.add(FORMATS.dates);
    for (const step of stepsOf(node, source, settings)) {
      // Any step may be handed a date, and a pattern must tell what kind of value it has.
      needed.add(FORMATS.dates).add(FORMATS.durations);
      if (!isCall(step)) needed.add(FORMATS.numbers);
      else if (isUsersFormatter(step.name, settings)) callsUser = true;
      else needed.add(FORMATS[formatterRow(step.name)!.feature ?? "dates"]);
    }
  }
  // A user's formatter may ask its context for any format.
  const formats = Object.values(FORMATS).filter((name) => callsUser || needed.has(name));
  const rows = [
    ...formats.map((name) => writer.use(name)),
    ...rowsForBlocks(
      uses.map(([node]) => node),
      writer,
    ),
  ];
  writer.usesFormatters ||= callsUser;
  return [
    `rows: [${rows.join(", ")}]`,
    ...(callsUser ? ["formatters"] : []),
    ...(settings.escape ? [`escape: ${literal(settings.escape)}`] : []),
  ];
}
