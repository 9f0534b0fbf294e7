// A call as i18next takes it: a list of keys, and options among the data.
import { CatalogueError, quote } from "../base/errors";
import { withinNesting } from "../base/limits";
import { cachedProgram, renderText } from "../render/program";
import type { Settings } from "../render/types";
import { isObject } from "../resolve/kinds";
import { isRecord, readKey, type Properties } from "../resolve/step";
import { textsOf, withReplaced } from "../syntaxes/i18next/options";
import type { FallbackChain } from "./fallback";
import { groupAt, type Group } from "./groups";
import type { MessageTable } from "./message-table";
import type { CatalogueState } from "./state";
import {
  chainIn,
  findGroup,
  findJoined,
  findMessage,
  missingMessage,
  type Render,
} from "./translate";

/** i18next's options for a call. Each that we do not have says what to do instead. */
const OPTIONS: ReadonlyMap<string, string | undefined> = /* @__PURE__ */ new Map([
  ["ns", undefined],
  ["lng", undefined],
  ["lngs", undefined],
  ["replace", undefined],
  ["joinArrays", undefined],
  ["returnObjects", undefined],
  ["returnDetails", "the result is the text alone"],
  ["postProcess", "call your function on the result"],
  ["skipInterpolation", 'set onMissing: "keep", and leave the values out'],
  ["fallbackLng", "ask for a list of locales, with lngs or in translator"],
  ["keySeparator", "write the key with dots"],
  ["nsSeparator", "write the key as group:key"],
  ["keyPrefix", "write the whole key"],
  ["interpolation", "set the option escape or delimiters"],
]);

function hasOptions(data: unknown): data is Properties {
  if (!isObject(data) || Array.isArray(data)) return false;
  for (const name in data) if (OPTIONS.has(name)) return isRecord(data);
  return false;
}

/** `interpolation: { escapeValue: false }` is common, and mostly asks for what happens anyway. */
function changesNothing(name: string, value: unknown, { escape }: Settings): boolean {
  if (name !== "interpolation") return !value;
  const { escapeValue = !!escape, ...others } = isRecord(value) ? value : {};
  return escapeValue === !!escape && !Object.keys(others).length;
}

function reportAbsent(state: CatalogueState, options: Properties, settings: Settings): void {
  for (const [name, remedy] of OPTIONS) {
    if (!remedy || changesNothing(name, readKey(options, name), settings)) continue;
    const message = `i18next's option ${quote(name)} is only data here; ${remedy}`;
    state.report(new CatalogueError("foreign-syntax", message));
  }
}

function toTree(
  table: MessageTable,
  { key, names, isList }: Group,
  write: (key: string) => unknown,
): object {
  const entries = names.map((name) => {
    const inner = `${key}.${name}`;
    const group = table.texts.has(inner) ? undefined : groupAt(table, inner);
    return [name, group ? toTree(table, group, write) : write(inner)] as const;
  });
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

function mapTexts(tree: object, write: (text: string) => string): object {
  const mapOne = (value: unknown): unknown =>
    isObject(value) ? mapTexts(value, write) : typeof value === "string" ? write(value) : value;
  return Array.isArray(tree)
    ? tree.map(mapOne)
    : Object.fromEntries(Object.entries(tree).map(([name, value]) => [name, mapOne(value)]));
}

/** `defaultValue` or one of its forms, or text in place of the data. */
function defaultIn(data: unknown, { syntax, locale, language = locale }: Settings): unknown {
  if (!isRecord(data)) return typeof data === "string" ? data : undefined;
  return syntax!.keys!.find("defaultValue", data, language, (name) => readKey(data, name));
}

/** A call with its options applied. */
interface Call<Result> {
  readonly chain: FallbackChain;
  /** To try in turn. */
  readonly keys: readonly string[];
  /** A message, or a list that `joinArrays` makes one of. */
  readonly find: (key: string) => Result | string | undefined;
  /** What stands for a key that no locale has, and how to render its text. */
  readonly fallback: () => unknown;
  readonly writeText: (text: string) => Result;
}

type Key = string | number;
type Keys = Key | readonly Key[];

/** i18next takes a number, such as a status code, for its digits. */
export function toKey(key: Key): string {
  return typeof key === "number" ? `${key}` : key;
}

function toCall<Result>(
  given: FallbackChain,
  key: Keys,
  data: unknown,
  render: Render<Result>,
): Call<Result> {
  const options = hasOptions(data) ? data : {};
  const chain = chainIn(given, textsOf(readKey(options, "lngs") ?? readKey(options, "lng")));
  const settings = chain.fallbacks[0]?.settings ?? chain.state.settings;
  reportAbsent(chain.state, options, settings);
  const shown = withReplaced(data, options);
  const write: Render<Result> = (program, _, each) => render(program, shown, each);
  const separator = readKey(options, "joinArrays");
  const groups = textsOf(readKey(options, "ns"));
  return {
    chain,
    // Where no group of that name has the key, `ns` is data.
    keys: [key]
      .flat()
      .map(toKey)
      .flatMap((each) => [...groups.map((ns) => `${ns}:${each}`), each]),
    find: (name) =>
      findMessage(chain, name, data, write, false) ??
      (typeof separator === "string" ? findJoined(chain, name, data, write, separator) : undefined),
    fallback: () => defaultIn(data, settings),
    writeText: (text) => write(cachedProgram(text, settings), data, settings),
  };
}

function writeAbsent<Result>(call: Call<Result>): Result | string {
  const fallback = call.fallback();
  if (typeof fallback === "string" || typeof fallback === "number") {
    return call.writeText(`${fallback}`);
  }
  if (!call.keys.length) throw new CatalogueError("missing-message", "The list of keys is empty");
  return missingMessage(call.chain, call.keys.at(-1)!);
}

function firstFound<Item>(keys: readonly string[], find: (key: string) => Item): Item | undefined {
  for (const key of keys) {
    const found = find(key);
    if (found !== undefined) return found;
  }
  return undefined;
}

function writeCall<Result>(call: Call<Result>): Result | string {
  return firstFound(call.keys, call.find) ?? writeAbsent(call);
}

function writeObjects(call: Call<string>, data: unknown): string | object {
  const findTree = (key: string): object | undefined => {
    const { translation, group } = findGroup(call.chain, key, data) ?? {};
    return group && toTree(translation!.messages, group, (each) => call.find(each) ?? "");
  };
  const found = firstFound(call.keys, (key) => call.find(key) ?? findTree(key));
  if (found !== undefined) return found;
  const fallback = call.fallback();
  return isObject(fallback)
    ? withinNesting(() => mapTexts(fallback, call.writeText))
    : writeAbsent(call);
}

/** Most calls have no options, and find their message. */
function isPlain(key: Keys, data: unknown): key is string {
  return typeof key === "string" && !hasOptions(data);
}

export function translateCall<Result>(
  chain: FallbackChain,
  key: Keys,
  data: unknown,
  render: Render<Result>,
): Result | string {
  const plain = isPlain(key, data) ? findMessage(chain, key, data, render, false) : undefined;
  return plain ?? writeCall(toCall(chain, key, data, render));
}

/** The text, or under `returnObjects` a whole group of texts. */
export function translateOrGroup(chain: FallbackChain, key: Keys, data: unknown): string | object {
  const plain = isPlain(key, data) ? findMessage(chain, key, data, renderText, false) : undefined;
  if (plain !== undefined) return plain;
  const call = toCall(chain, key, data, renderText);
  return isRecord(data) && data.returnObjects ? writeObjects(call, data) : writeCall(call);
}
