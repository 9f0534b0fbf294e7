// Which parts of the engine a message needs.
import type { ForeignNode } from "../dialects/nodes";
import { attempt, FormatWithError } from "../errors";
import { isCall, splitChain, type Step } from "../formats/chain";
import { DATE_MEMBERS } from "../formats/dates/feature";
import { featureOfFormatter } from "../formats/features";
import { isUsersFormatter, isUsersStep } from "../formats/formatters";
import { formatWithoutData } from "../formats/inputs";
import type { Settings } from "../options/settings";
import type { Field } from "../render/field";
import { logicAdapter } from "../render/logic/adapt";
import { toSequence } from "../render/program";
import type { Block, Node } from "../syntax/nodes";
import type { HelperName, ModuleWriter } from "./module-writer";

const FORMATS = {
  numbers: "numberFormats",
  dates: "dateFormats",
  durations: "durationFormats",
  text: "textFormats",
  columns: "columnFormats",
  intl: "intlFormats",
} as const;

function stepsOf(node: ForeignNode, source: string, settings: Settings): readonly Step[] {
  const format = node.steps ? undefined : formatWithoutData(node, source);
  if (!format) return [];
  const chain = attempt(() => splitChain(format, settings));
  return chain instanceof FormatWithError ? [] : chain.steps;
}

/** The members of a `Kit` for these placeholders, each with the message that it is in. */
export function kitFor(
  uses: readonly (readonly [ForeignNode, string])[],
  settings: Settings,
  writer: ModuleWriter,
): string[] {
  const needed = new Set<HelperName>();
  let callsUser = false;
  for (const [node, source] of uses) {
    callsUser ||= !!node.steps?.some((step) => isUsersStep(step, settings));
    if (node.keys.some((key) => DATE_MEMBERS.includes(key as string))) needed.add(FORMATS.dates);
    for (const step of stepsOf(node, source, settings)) {
      // Any step may be handed a date, and a pattern must tell what kind of value it has.
      needed.add(FORMATS.dates).add(FORMATS.durations);
      if (!isCall(step)) needed.add(FORMATS.numbers);
      else if (isUsersFormatter(step.name, settings)) callsUser = true;
      else needed.add(FORMATS[featureOfFormatter(step.name) ?? "dates"]);
    }
  }
  // A user's formatter may ask its context for any format.
  const features = Object.values(FORMATS).filter((name) => callsUser || needed.has(name));
  writer.usesFormatters ||= callsUser;
  return [
    `features: [${features.map((name) => writer.use(name)).join(", ")}]`,
    ...(callsUser ? ["formatters"] : []),
  ];
}

/** Whether the feature `logic` would give any of these placeholders another writer. */
export function usesLogic(nodes: readonly Node[]): boolean {
  let isUsed = false;
  toSequence(nodes, {
    adapt(field: Field, within: Block | undefined): void {
      const { write } = field;
      logicAdapter.adapt(field, within);
      isUsed ||= field.write !== write;
    },
  });
  return isUsed;
}
