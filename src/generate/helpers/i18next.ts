// i18next's options among a compiled message's data. A module holds one locale and a function one key, so some are refused.
import { FormatWithError, quote } from "../../base/errors";
import type { Asked } from "../../render/types";
import { isObject } from "../../resolve/kinds";
import { isRecord, readKey } from "../../resolve/step";
import { textsOf, withReplaced } from "../../syntaxes/i18next/options";

/** What `lng` and `ns` would change a message to: the catalogue's other languages, and the other groups that have its key. */
export type Elsewhere = readonly [languages: readonly string[], groups: readonly string[]];

function refuse(name: string, remedy: string): never {
  const message = `A compiled message cannot heed ${quote(name)}; ${remedy}`;
  throw new FormatWithError("missing-feature", message);
}

function refuseLanguage(lng: unknown, languages: readonly string[]): void {
  if (textsOf(lng).some((tag) => languages.includes(tag.toLowerCase().split(/[-_]/)[0]!))) {
    refuse("lng", "get that language's message from all.mjs or load");
  }
}

export function callData(data: unknown, [languages, groups]: Elsewhere): unknown {
  const hasOptions =
    isObject(data) && ("lng" in data || "lngs" in data || "ns" in data || "replace" in data);
  if (!hasOptions || !isRecord(data)) return data;
  refuseLanguage(readKey(data, "lngs") ?? readKey(data, "lng"), languages);
  const [group = ""] = textsOf(readKey(data, "ns"));
  if (groups.includes(group.replaceAll("/", "."))) {
    refuse("ns", "call the function whose key starts with that group");
  }
  return withReplaced(data, data);
}

export interface CallRules {
  readonly read: (data: unknown) => unknown;
  readonly check: (asked: Asked) => void;
}

/** For a message that may hold `$t`. */
export function callRules(elsewhere: Elsewhere, languages: readonly string[]): CallRules {
  return {
    read: (data) => callData(data, elsewhere),
    check({ locales, separator }) {
      refuseLanguage(locales, languages);
      if (separator !== undefined) refuse("joinArrays", "write a $t for each item");
    },
  };
}
