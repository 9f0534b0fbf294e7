// Which parts of the engine a message needs.
import { chainOf } from "../formats/chain";
import type { FeatureName } from "../formats/context";
import { isCall } from "../formats/step";
import { includedKey, isClockKey, type BlockKind, type PlaceholderNode } from "../parse/nodes";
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
    ...(includes ? [`{ ${writer.use("bindInclude")} }`] : []),
    ...(nodes.some(({ name, role }) => name && !role) ? [`{ ${writer.use("bindName")} }`] : []),
    ...(nodes.some(({ keys }) => isClockKey(keys[0])) ? [`{ ${writer.use("readClock")} }`] : []),
  ];
}

/** The members of a `Kit` for these placeholders. */
export function kitFor(nodes: readonly PlaceholderNode[], { settings, writer }: Target): string[] {
  const needed = new Set<FeatureName>();
  let callsUser = false;
  for (const node of nodes) {
    callsUser ||= !!node.steps?.some((step) => isUsersStep(step, settings));
    if (node.keys.some((key) => DATE_MEMBERS.includes(key))) needed.add("dates");
    for (const step of chainOf(node, settings).steps) {
      // Any step may be handed a date, and a pattern must tell what kind of value it has.
      needed.add("dates").add("durations");
      if (!isCall(step)) needed.add("numbers");
      else if (step.row) needed.add(step.row.feature ?? "dates");
      else callsUser = true;
    }
  }
  // A user's formatter may ask its context for any format.
  const features = FEATURES.filter((name) => callsUser || needed.has(name));
  const rows = [
    ...features.map((name) => writer.use(`${name}Rows`)),
    ...rowsForBlocks(nodes, writer),
  ];
  writer.usesFormatters ||= callsUser;
  return [
    `rows: [${rows.join(", ")}]`,
    ...(callsUser ? ["formatters"] : []),
    ...(settings.escape ? [`escape: ${literal(settings.escape)}`] : []),
  ];
}
