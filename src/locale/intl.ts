// The services of Intl, each object built once.
import { BoundedCache } from "../base/cache";
import { FormatWithError } from "../base/errors";

interface Services {
  Collator: [Intl.CollatorOptions, Intl.Collator];
  DateTimeFormat: [Intl.DateTimeFormatOptions, Intl.DateTimeFormat];
  DisplayNames: [Intl.DisplayNamesOptions, Intl.DisplayNames];
  ListFormat: [Intl.ListFormatOptions, Intl.ListFormat];
  NumberFormat: [Intl.NumberFormatOptions, Intl.NumberFormat];
  PluralRules: [Intl.PluralRulesOptions, Intl.PluralRules];
  RelativeTimeFormat: [Intl.RelativeTimeFormatOptions, Intl.RelativeTimeFormat];
  Segmenter: [Intl.SegmenterOptions, Intl.Segmenter];
}

/** A member of `Intl`. React Native, for one, lacks several. */
export function partOfIntl<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] {
  const part = (globalThis.Intl as typeof Intl | undefined)?.[name];
  if (part) return part;
  throw new FormatWithError(
    "missing-feature",
    `This engine has no Intl.${name}; load a polyfill for it`,
  );
}

/** A new object, for one that is read once and would only crowd the cache. */
export function createIntl<Name extends keyof Services>(
  name: Name,
  tag: string,
  options: Services[Name][0],
): Services[Name][1] {
  const Service = partOfIntl(name) as new (tags: string[], options: object) => Services[Name][1];
  // Each service has its own set of locales. For a tag outside it, it would take the host's.
  return new Service([tag, "en-US"], options);
}

const instances = /* @__PURE__ */ new BoundedCache<string, Services[keyof Services][1]>(300);

/** `state` names anything else that the object captures when it is built. */
export function intl<Name extends keyof Services>(
  name: Name,
  tag: string,
  options: Services[Name][0],
  state: string = "",
): Services[Name][1] {
  const key = name + tag + JSON.stringify(options) + state;
  return instances.get(key) ?? instances.keep(key, createIntl(name, tag, options));
}

/** Whether `NumberFormat` takes this unit. An engine that cannot list them is left to judge. */
export function isSanctionedUnit(unit: string): boolean {
  const known = globalThis.Intl?.supportedValuesOf?.("unit");
  return !known || unit.split("-per-", 3).every((each, index) => index < 2 && known.includes(each));
}
