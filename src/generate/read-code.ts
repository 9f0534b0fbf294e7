// The code that reads a path: a guarded step for each key, with the engine's rules behind it.
import { formatterRow } from "../formats/formatters/table";
import type { Key, PlaceholderNode } from "../parse/nodes";
import { ENTRY_MEMBERS } from "../resolve/step";
import { DATE_MEMBERS } from "../values/date-parts";
import { literal, type ModuleWriter } from "./module-writer";

/** Where it holds, the engine would find just what `holder[key]` does. Each part folds away once the code is hot. */
function guardFor(holder: string, key: Key, writer: ModuleWriter): string {
  const prototype = writer.use(typeof key === "number" ? "ARRAY" : "OBJECT");
  const isPlain = `typeof ${holder} === "object" && ${holder} !== null && !("get" in ${holder}) && ${writer.call("getPrototypeOf", holder)} === ${prototype}`;
  return `${isPlain} && !(${literal(key)} in ${prototype})`;
}

/** The reader for keys that may be .NET's names for a member, or count from the end. Undefined where there are none. */
function memberReader(keys: readonly Key[], writer: ModuleWriter): string | undefined {
  if (keys.some((key) => DATE_MEMBERS.includes(key))) return writer.call("dateMembersIn", "call");
  if (keys.some((key) => +key < 0 || ENTRY_MEMBERS.includes(key))) return writer.use("readMember");
  const hasSize = keys.includes("Length") || keys.includes("Count");
  return hasSize ? writer.use("readKeyOrSize") : undefined;
}

/** An expression for the value of a path from `holder`, which may assign to `variable` on the way. */
export function readCode(
  { keys, path, scope, format, formatSteps, steps }: PlaceholderNode,
  holder: string,
  variable: string,
  writer: ModuleWriter,
): string {
  const [first, ...later] = keys;
  if (first === undefined) return holder;
  const whole = literal(path.replace(/^\./, ""));
  const read = memberReader(keys, writer);
  const slow =
    scope === "root"
      ? writer.call(
          typeof first === "number" ? "readPosition" : "readRoot",
          holder,
          literal(keys),
          whole,
          format && writer.varying(format),
          read,
        )
      : writer.call("readPath", holder, literal(keys), whole, read);
  // Beside a call to Intl, a guarded step would save no time and only add code.
  const name = steps ? /^\w*/.exec(format!)![0] : formatSteps?.[0]?.call?.name;
  const isSlowAnyway = formatterRow(name ?? "")?.feature === "intl";
  if (!writer.inlines || isSlowAnyway || (read && (later.length || +first < 0))) return slow;
  let quick = `${holder}[${literal(first)}]`;
  for (const key of later) {
    quick = `(${variable} = ${quick}, ${guardFor(variable, key, writer)} ? ${variable}[${literal(key)}] : ${writer.call("nextKey", variable, literal(key))})`;
  }
  if (later.length) {
    quick = `(${variable} = ${quick}) ?? ${writer.call("wholeKey", holder, whole, variable)}`;
  }
  return `${guardFor(holder, first, writer)} ? ${quick} : ${slow}`;
}

/** The same for a path that starts at a name, whose value `holder` is. It is never tried as one key. */
export function readNamedCode(
  { keys }: PlaceholderNode,
  holder: string,
  writer: ModuleWriter,
): string {
  const later = keys.slice(1);
  const read = memberReader(later, writer);
  return later.reduce<string>(
    (code, key) => writer.call("nextKey", code, literal(key), read),
    holder,
  );
}
