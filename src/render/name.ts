// `let`: a name for a value, which holds to the end of its branch.
import type { PlaceholderNode } from "../parse/nodes";
import { readKey } from "../resolve/step";
import { toConstant } from "../values/constant";
import { askOnMissing, writeAsWritten, writeFound } from "./missing";
import type { Field, Run, Site, Writing } from "./types";
import { bindValue } from "./write-value";

/** What a name stands for where no step follows. A missing value stays missing, so that the name is just as its path. */
export function valueToName(node: PlaceholderNode, found: unknown, run: Run): unknown {
  if (found === undefined) return askOnMissing(node, run);
  return node.isBare ? toConstant(node.path) : found;
}

/** The data's own key of that spelling wins, as in `{ "let a = b": 1 }`. */
function ownValueOf({ start, end }: PlaceholderNode, { record, source, settings }: Run): unknown {
  const { open, close, fields } = settings;
  const [written = ""] = source.slice(start + open.length, end - close.length).split(":", 1);
  return record && !fields ? readKey(record, written.trim()) : undefined;
}

export function bindName(site: Site, withInputs: (usual: Writing) => Writing): Writing {
  const { node, format, binder } = site;
  const slot = binder.freeSlot;
  const asValue = withInputs(bindValue(site));
  const naming = withInputs({
    write: (value = null, run) => ((run.slots![slot] = format.evaluate!(value, run)), ""),
    takesMissing: !!format.chain.hasDefault,
    takesNull: true,
  });

  function write(found: unknown, run: Run, field: Field): string {
    const slots = (run.slots ??= []);
    const own = ownValueOf(node, run);
    // A catalogue's message is parsed before a call can ask for `"keep"`.
    if (own !== undefined || run.settings.onMissing === "keep") {
      slots[slot] = run.settings.fields ? undefined : readKey(run.record, node.name!);
      return own === undefined ? writeAsWritten(node, run) : writeFound(field, asValue, own, run);
    }
    slots[slot] = node.format ? null : valueToName(node, found, run);
    return node.format
      ? writeFound(field, naming, node.isBare ? toConstant(node.path) : found, run)
      : "";
  }

  return { write, takesMissing: true };
}
