// The options that the controls come to, and help with one that is wrong.
import { untrustedLimits } from "format-with";
import { i18next, icu } from "format-with/syntaxes";
import { toFields } from "./fields.mjs";

export function toOptions(state) {
  const given = (name) => state[name].trim() || undefined;
  const pair = state.delimiters.trim();
  const delimiters = /\s/.test(pair) ? pair.split(/\s+/) : [...pair];
  const [open, close] = delimiters;
  return {
    locale: given("locale"),
    timeZone: given("timeZone"),
    currency: given("currency"),
    escape: given("escape"),
    syntax: { icu, i18next }[state.syntax],
    delimiters: state.syntax ? undefined : delimiters,
    doubling: given("doubling"),
    trimBlocks: !!state.trimBlocks,
    strict: !!state.strict,
    fields: given("fields") && toFields(state.fields),
    templates: { footer: "Example Shop", button: `${open}label${close}: ${open}amount:C${close}` },
    // A link can hold any template, and the page must stay responsive.
    limits: untrustedLimits,
  };
}

export const CHOICES = {
  locale: "en-US en-GB en-IN de-DE fr-FR pl-PL ru-RU ja-JP ar-EG invariant".split(" "),
  timeZone: ["UTC", ...Intl.supportedValuesOf("timeZone")],
  currency: Intl.supportedValuesOf("currency"),
};

const nameOf = (type) => (code) => new Intl.DisplayNames("en", { type }).of(code);

/** What people call each choice, and an example for the message. */
const HELP = {
  locale: {
    example: "en-GB",
    namesOf: (tag) => [nameOf("language")(tag.split("-")[0].slice(0, 2))],
  },
  timeZone: {
    example: "Europe/Berlin",
    namesOf: (zone) => [zone.split("/").at(-1).replaceAll("_", " ")],
  },
  currency: {
    example: "EUR",
    namesOf: (code) => [
      nameOf("currency")(code),
      new Intl.NumberFormat("en", { style: "currency", currency: code }).formatToParts(0)[0].value,
    ],
  },
};

/** For a control whose value is refused: an example, and the choice that the value names, as `Euro` names EUR. */
export function helpWith(control, value) {
  const { example, namesOf } = HELP[control] ?? {};
  const typed = value.trim().toLowerCase();
  const isMeant = (choice) => namesOf(choice).some((name) => name.toLowerCase() === typed);
  return { example, meant: CHOICES[control]?.find(isMeant) };
}
