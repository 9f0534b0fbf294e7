// How each contender spells a template, and the ways to call it. `compiled` and `catalogue`
// take a template and give a function of the data; `direct` takes both.

const TIME_ZONE = "Europe/Berlin";
const load = async (name) => {
  const module = await import(name);
  return module.default ?? module;
};

/** Spells pieces with a function for each kind of hole. */
const spelling = (holes) => (pieces) =>
  pieces.map((piece) => (piece.kind ? holes[piece.kind](piece.path) : piece)).join("");
const dotted = (path) => path.replace(/\[(\d+)\]/g, ".$1");
const uncompiled = (direct) => ({ direct, compiled: (text) => (data) => direct(text, data) });

const icu = (currency) =>
  spelling({
    plain: (path) => `{${path}}`,
    currency: (path) => `{${path}, number, ${currency}}`,
    integer: (path) => `{${path}, number, integer}`,
    date: (path) => `{${path}, date, zoned}`,
    plural: (path) => `{${path}, plural, =0 {no files} one {one file} other {# files}}`,
  });

export const USES_EVAL = ["eta", "handlebars", "@messageformat/core"];

export const contenders = {
  "hand-written": async () => ({
    spell: spelling({
      plain: (path) => `\${data.${path}}`,
      currency: (path) => `\${money.format(data.${path})}`,
      integer: (path) => `\${whole.format(data.${path})}`,
      date: (path) => `\${day.format(data.${path})}`,
      plural: (path) =>
        `\${data.${path} === 0 ? "no files" : data.${path} === 1 ? "one file" : \`\${data.${path}} files\`}`,
    }),
    // Each becomes a module of its own, as if someone had typed it.
    compiled: (text) =>
      load(
        `data:text/javascript,${encodeURIComponent(`
          const { money, whole, day } = (globalThis.formats ??= {
            money: new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" }),
            whole: new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 }),
            day: new Intl.DateTimeFormat("en-US", { dateStyle: "long", timeZone: "${TIME_ZONE}" }),
          });
          export default (data) => \`${text}\`;`)}`,
      ),
  }),

  "format-with": async () => {
    const { compile, createCatalogue, formatWith } = await import("../../dist/index.mjs");
    const catalogue = createCatalogue({ defaultLocale: "en", messages: { en: {} } });
    const t = catalogue.translator("en");
    return {
      spell: spelling({
        plain: (path) => `<${path}>`,
        currency: (path) => `<${path}:C>`,
        integer: (path) => `<${path}:N0>`,
        date: (path) => `<${path}:MMMM d, yyyy>`,
        plural: (path) => `<${path}:plural =0[no files] one[one file] other[<.> files]>`,
      }),
      direct: formatWith,
      compiled: (text) => compile(text, { timeZone: TIME_ZONE }).formatWith,
      withOptions: (text) => (data) => formatWith(text, data, { locale: "en-GB" }),
      catalogue(text, key) {
        catalogue.add("en", { [key]: text });
        return (data) => t(key, data);
      },
    };
  },

  pupa: async () => ({
    spell: spelling({ plain: (path) => `{${dotted(path)}}` }),
    ...uncompiled(await load("pupa")),
  }),

  "string-template": async () => ({
    spell: spelling({ plain: (path) => `{${path}}` }),
    ...uncompiled(await load("string-template")),
  }),

  micromustache: async () => {
    const { compile, render } = await load("micromustache");
    return {
      spell: spelling({ plain: (path) => `{{${path}}}` }),
      direct: render,
      compiled: (text) => compile(text).render,
    };
  },

  sffjs: async () => {
    const format = await load("sffjs");
    format.setCulture("en-US");
    const spell = spelling({
      plain: (path) => `{${path}}`,
      currency: (path) => `{${path}:$#,0.00}`,
      integer: (path) => `{${path}:N0}`,
    });
    return { spell, ...uncompiled(format) };
  },

  "regex + lodash.get": async () => {
    const get = await load("lodash.get");
    const direct = (text, data) => text.replace(/\{([^}]+)\}/g, (_, path) => get(data, path));
    return { spell: spelling({ plain: (path) => `{${path}}` }), ...uncompiled(direct) };
  },

  "intl-messageformat": async () => {
    const { IntlMessageFormat } = await import("intl-messageformat");
    const formats = {
      number: { money: { style: "currency", currency: "USD" } },
      date: { zoned: { dateStyle: "long", timeZone: TIME_ZONE } },
    };
    return {
      spell: icu("money"),
      compiled: (text) => new IntlMessageFormat(text, "en-US", formats).format,
    };
  },

  "@messageformat/core": async () => {
    const MessageFormat = await load("@messageformat/core");
    return { spell: icu("currency"), compiled: (text) => new MessageFormat("en-US").compile(text) };
  },

  i18next: async () => {
    const i18next = await load("i18next");
    await i18next.init({ lng: "en", resources: {}, interpolation: { escapeValue: false } });
    const spell = spelling({
      plain: (path) => `{{${dotted(path)}}}`,
      currency: (path) => `{{${path}, currency(USD)}}`,
      integer: (path) => `{{${path}, number}}`,
    });
    const catalogue = (text, key) => {
      i18next.addResource("en", "translation", key, text);
      return (data) => i18next.t(key, data);
    };
    return { spell, catalogue, compiled: catalogue };
  },

  eta: async () => {
    const { Eta } = await import("eta");
    const eta = new Eta({ autoEscape: false });
    const compiled = (text) => {
      const template = eta.compile(text);
      return (data) => template.call(eta, data);
    };
    return { spell: spelling({ plain: (path) => `<%= it.${path} %>` }), compiled };
  },

  handlebars: async () => {
    const handlebars = await load("handlebars");
    const spell = spelling({ plain: (path) => `{{${path.replace("[", ".[")}}}` });
    return { spell, compiled: (text) => handlebars.compile(text, { noEscape: true }) };
  },
};
