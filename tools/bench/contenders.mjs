// How each contender spells a template, and the ways to call it. `compiled` and `catalogue`
// take a template and give a function of the data; `direct` takes both.

import { pathToFileURL } from "node:url";
import { importBuild } from "./build.mjs";
import { compilers } from "./compilers.mjs";

const TIME_ZONE = "Europe/Berlin";
const load = async (name) => {
  const module = await import(name);
  return module.default ?? module;
};

/** Spells pieces with a function for each kind of hole. */
const spelling = (holes) => (pieces) =>
  pieces.map((piece) => (piece.kind ? holes[piece.kind](piece.path) : piece)).join("");
/** An HTML list of the items at `path`. `spell` gives a value's hole, and what stands around the gift's note and the list. */
const items = (spell) => (path) => {
  const { value, gift, list } = spell(path);
  const cells = ["name", "colour", "quantity"].map((key) => `<td>${value(key)}</td>`).join("");
  return `<table>${list(`<tr>${cells}<td>${gift("Gift wrapped")}</td></tr>`)}</table>`;
};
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

const ours = spelling({
  plain: (path) => `<${path}>`,
  currency: (path) => `<${path}:C>`,
  integer: (path) => `<${path}:N0>`,
  cents: (path) => `<${path}:divide(100)|currency(<code>)>`,
  date: (path) => `<${path}:MMMM d, yyyy>`,
  iso: (path) => `<${path}:MMMM d, yyyy>`,
  escaped: (path) => `{{${path}}}`,
  items: items((path) => ({
    value: (key) => `{{item.${key}}}`,
    gift: (text) => `{{item.isGift:if then[${text}]}}`,
    list: (row) => `{{${path}:list("") each(item)[${row}]}}`,
  })),
  plural: (path) => `<${path}:plural =0[no files] one[one file] other[<.> files]>`,
});

const inI18next = spelling({
  plain: (path) => `{{${dotted(path)}}}`,
  currency: (path) => `{{${path}, currency(USD)}}`,
  integer: (path) => `{{${path}, number}}`,
});

/** Gathers the messages that are asked for at once into one module. `pick` finds each one's function there. */
function ahead(spell, compiler, pick) {
  const messages = {};
  let module;
  return {
    spell,
    async compiled(text, key) {
      messages[key] = text;
      module ??= Promise.resolve().then(
        async () => import(pathToFileURL(await compiler(messages))),
      );
      return pick(await module, key);
    },
  };
}

async function ourCatalogue(options) {
  const { createCatalogue } = await importBuild("index.mjs");
  const catalogue = createCatalogue({ defaultLocale: "en", messages: { en: {} }, ...options });
  const t = catalogue.translator("en");
  return (text, key) => {
    catalogue.add("en", { [key]: text });
    return (data) => t(key, data);
  };
}

export const USES_EVAL = ["eta", "handlebars", "@messageformat/core"];

export const contenders = {
  "hand-written": async () => ({
    spell: spelling({
      plain: (path) => `\${data.${path}}`,
      currency: (path) => `\${money.format(data.${path})}`,
      integer: (path) => `\${whole.format(data.${path})}`,
      cents: (path) => `\${moneyIn(data.code).format(data.${path} / 100)}`,
      date: (path) => `\${day.format(data.${path})}`,
      iso: (path) => `\${day.format(new Date(data.${path}))}`,
      escaped: (path) => `\${escape(data.${path})}`,
      items: items((path) => ({
        value: (key) => `\${escape(item.${key})}`,
        gift: (text) => `\${item.isGift ? "${text}" : ""}`,
        list: (row) => `\${data.${path}.map((item) => \`${row}\`).join("")}`,
      })),
      plural: (path) =>
        `\${data.${path} === 0 ? "no files" : data.${path} === 1 ? "one file" : \`\${data.${path}} files\`}`,
    }),
    // Each becomes a module of its own, as if someone had typed it.
    compiled: (text) =>
      load(
        `data:text/javascript,${encodeURIComponent(`
          const { money, whole, day, byCode } = (globalThis.formats ??= {
            byCode: {},
            money: new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" }),
            whole: new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 }),
            day: new Intl.DateTimeFormat("en-US", { dateStyle: "long", timeZone: "${TIME_ZONE}" }),
          });
          const moneyIn = (currency) =>
            (byCode[currency] ??= new Intl.NumberFormat("en-US", { style: "currency", currency }));
          const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
          const escape = (value) => String(value).replace(/[&<>"']/g, (char) => ENTITIES[char]);
          export default (data) => \`${text}\`;`)}`,
      ),
  }),

  "format-with": async () => {
    const { compile, formatWith } = await importBuild("index.mjs");
    return {
      spell: ours,
      direct: formatWith,
      compiled: (text) => compile(text, { timeZone: TIME_ZONE }).formatWith,
      html: (text) => compile(text, { delimiters: ["{{", "}}"], escape: "html" }).formatWith,
      withOptions: (text) => (data) => formatWith(text, data, { locale: "en-GB" }),
      catalogue: await ourCatalogue(),
    };
  },

  "format-with, ahead of time": async () =>
    ahead(ours, compilers.ours, (module, key) => module[key]),

  "format-with, by the plug-in": async () =>
    ahead(ours, compilers.oursByPlugin, (module, key) => module[key]),

  "format-with, by load": async () =>
    ahead(ours, compilers.oursByLoad, async ({ load }, key) => (await load("en-GB"))[key]),

  "format-with, ICU": async () => {
    const [{ compile }, syntaxes] = await Promise.all([
      importBuild("index.mjs"),
      importBuild("syntaxes.mjs"),
    ]);
    return {
      spell: icu("::currency/USD"),
      compiled: (text) => compile(text, { syntax: syntaxes.icu }).formatWith,
    };
  },

  "format-with, i18next": async () => {
    const { i18next } = await importBuild("syntaxes.mjs");
    return { spell: inI18next, catalogue: await ourCatalogue({ syntax: i18next }) };
  },

  "@messageformat/core's modules": async () =>
    ahead(icu("currency"), compilers.messageformat, (module, key) => module.default[key]),

  Lingui: async () =>
    ahead(
      icu("currency"),
      compilers.lingui,
      ({ default: i18n }, key) =>
        (data) =>
          i18n._(key, data),
    ),

  Paraglide: async () => ahead(icu("currency"), compilers.paraglide, (module, key) => module[key]),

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
    const catalogue = (text, key) => {
      i18next.addResource("en", "translation", key, text);
      return (data) => i18next.t(key, data);
    };
    return { spell: inI18next, catalogue, compiled: catalogue };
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
    return {
      spell: spelling({
        plain: (path) => `{{${path.replace("[", ".[")}}}`,
        escaped: (path) => `{{${path}}}`,
        items: items((path) => ({
          value: (key) => `{{item.${key}}}`,
          gift: (text) => `{{#if item.isGift}}${text}{{/if}}`,
          list: (row) => `{{#each ${path} as |item|}}${row}{{/each}}`,
        })),
      }),
      compiled: (text) => handlebars.compile(text, { noEscape: true }),
      html: (text) => handlebars.compile(text),
    };
  },

  mustache: async () => {
    const mustache = await load("mustache");
    return {
      spell: spelling({
        plain: (path) => `{{&${dotted(path)}}}`,
        escaped: (path) => `{{${path}}}`,
        items: items((path) => ({
          value: (key) => `{{${key}}}`,
          gift: (text) => `{{#isGift}}${text}{{/isGift}}`,
          list: (row) => `{{#${path}}}${row}{{/${path}}}`,
        })),
      }),
      ...uncompiled((text, data) => mustache.render(text, data)),
    };
  },

  liquidjs: async () => {
    const { Liquid } = await import("liquidjs");
    const compilerWith = (options) => {
      const liquid = new Liquid(options);
      return (text) => {
        const template = liquid.parse(text);
        return (data) => liquid.renderSync(template, data);
      };
    };
    return {
      spell: spelling({
        plain: (path) => `{{${path}}}`,
        escaped: (path) => `{{${path}}}`,
        items: items((path) => ({
          value: (key) => `{{item.${key}}}`,
          gift: (text) => `{% if item.isGift %}${text}{% endif %}`,
          list: (row) => `{% for item in ${path} %}${row}{% endfor %}`,
        })),
      }),
      compiled: compilerWith({}),
      html: compilerWith({ outputEscape: "escape" }),
    };
  },
};
