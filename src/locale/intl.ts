// The services of Intl, each object built once.
import { BoundedCache } from "../cache";

interface Services {
  DateTimeFormat: [Intl.DateTimeFormatOptions, Intl.DateTimeFormat];
  DisplayNames: [Intl.DisplayNamesOptions, Intl.DisplayNames];
  ListFormat: [Intl.ListFormatOptions, Intl.ListFormat];
  NumberFormat: [Intl.NumberFormatOptions, Intl.NumberFormat];
  PluralRules: [Intl.PluralRulesOptions, Intl.PluralRules];
  RelativeTimeFormat: [Intl.RelativeTimeFormatOptions, Intl.RelativeTimeFormat];
  Segmenter: [Intl.SegmenterOptions, Intl.Segmenter];
}

/** A new object, for one that is read once and would only crowd the cache. */
export function createIntl<Name extends keyof Services>(
  name: Name,
  tag: string,
  options: Services[Name][0],
): Services[Name][1] {
  const Service = Intl[name] as new (tag: string, options: object) => Services[Name][1];
  return new Service(tag, options);
}

const instances = /* @__PURE__ */ new BoundedCache<string, Services[keyof Services][1]>(300);

export function intl<Name extends keyof Services>(
  name: Name,
  tag: string,
  options: Services[Name][0],
): Services[Name][1] {
  const key = name + tag + JSON.stringify(options);
  return instances.get(key) ?? instances.keep(key, createIntl(name, tag, options));
}
