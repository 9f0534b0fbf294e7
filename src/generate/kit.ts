// Which parts of the engine a message needs.
import { chainOf } from "../formats/chain";
import type { FeatureName } from "../formats/context";
import { isCall } from "../formats/step";
import { includedKey, isClockKey, type BlockKind, type PlaceholderNode } from "../parse/nodes";
import type { Settings } from "../render/types";
import { isUsersStep } from "../syntaxes/intl-steps";
import { DATE_MEMBERS } from "../values/date-parts";
import { literal, type HelperName, type ModuleWriter, type Target } from "./module-writer";

const FEATURES = ["numbers", "dates", "durations", "text", "columns", "intl", "logic"] as const;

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
    ...(includes ? [`{ bindInclude: ${writer.use("bindInclude")} }`] : []),
    ...(nodes.some(({ name, role }) => name && !role)
      ? [`{ bindName: ${writer.use("bindName")} }`]
      : []),
    ...(nodes.some(({ keys }) => isClockKey(keys[0]))
      ? [`{ readClock: ${writer.use("readClock")} }`]
      : []),
  ];
}

export function callsUser(nodes: readonly PlaceholderNode[], settings: Settings): boolean {
  return nodes.some(
    (node) =>
      node.steps?.some((step) => isUsersStep(step, settings)) ||
      chainOf(node, settings).steps.some((step) => isCall(step) && !step.row),
  );
}

/** The `rows` of a `Kit` for these placeholders. A user's formatter or hook may ask its context for any format, and so `needsAll`. */
export function rowsFor(
  nodes: readonly PlaceholderNode[],
  { settings, writer, isCall: printsAny }: Target,
  needsAll: boolean,
): string {
  const needed = new Set<FeatureName>(printsAny && ["dates"]);
  for (const node of nodes) {
    if (node.keys.some((key) => DATE_MEMBERS.includes(key))) needed.add("dates");
    for (const step of chainOf(node, settings).steps) {
      // Any step may be handed a date, and a pattern must tell what kind of value it has.
      needed.add("dates").add("durations");
      needed.add(isCall(step) ? (step.row?.feature ?? "dates") : "numbers");
    }
  }
  const features = FEATURES.filter((name) => needsAll || needed.has(name));
  const rows = [
    ...features.map((name) => writer.use(`${name}Rows`)),
    ...rowsForBlocks(nodes, writer),
  ];
  return `rows: [${rows.join(", ")}]`;
}

/** The members of a `Kit` for these placeholders. */
export function kitFor(nodes: readonly PlaceholderNode[], target: Target): string[] {
  const { settings, writer } = target;
  const hasUsers = callsUser(nodes, settings);
  writer.usesFormatters ||= hasUsers;
  return [
    rowsFor(nodes, target, hasUsers),
    ...(hasUsers ? ["formatters"] : []),
    ...(settings.escape ? [`escape: ${literal(settings.escape)}`] : []),
    ...(settings.isolate ? ["isolate: true"] : []),
  ];
}
