// A Next.js application of a real size, with generated messages, written for each way of translating it.
import { createRandom } from "../random.mjs";
import { times } from "./workloads.mjs";

const LANGUAGES = "en de fr es it pt nl pl ru uk cs tr sv ja ko zh ar".split(" ");
const KEYS = 865;
const ROUTES = ["", "order", ...times(8, (index) => `other${index}`)];

const WORDS =
  `account add address all amount an and are available back basket billing by can cancel card change check choose close
  code confirm contact continue copy could create date delete delivery details download edit email empty enter error failed file filter find for
  from gift has have help here history home in invoice is item language later link list loading manage message more name new next no not
  notice now of offer on open or order our page password pay payment phone please price product profile read remove required reset results
  return review save search see select send settings share shipping show sign size sort start status store support team terms that the this to
  total try update upload use view was we welcome will with you your`.split(/\s+/);

const { below } = createRandom(865);
const word = () => WORDS[below(WORDS.length)];
const capital = (text) => text[0].toUpperCase() + text.slice(1);

/** Only the English page is measured, so another language needs only its own spelling, word order and plural forms. */
function textOf({ kind, length, names }, language) {
  const words = (count) =>
    times(count, () => (language === "en" ? word() : word() + language)).join(" ");
  const around = (...holes) => {
    const pieces = times(length, () => words(1));
    for (const hole of holes) pieces.splice(below(pieces.length + 1), 0, hole);
    return capital(pieces.join(" "));
  };
  const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions();
  const noun = words(1);
  const forms = pluralCategories.map((form) => `${form} {# ${noun}${form === "one" ? "" : "s"}}`);
  return {
    plain: () => around(),
    values: () => around(...names.map((name) => `{${name}}`)),
    plural: () => around(`{count, plural, ${forms.join(" ")}}`),
    select: () =>
      around(`{plan, select, free {${words(2)}} team {${words(2)}} other {${words(2)}}}`),
    date: () => around("{at, date, long}"),
    price: () => around("{total, number, ::currency/EUR}"),
    tags: () => around(`<link>${words(2)}</link>`),
  }[kind]();
}

/** Of 30 messages, 23 are plain, 4 have values, 2 a plural, and 1 a select. */
const kindAt = (index) =>
  index % 30 === 29
    ? "select"
    : index % 15 === 7
      ? "plural"
      : (index % 30) % 7 === 3
        ? "values"
        : "plain";

const NAMES = ["name", "email", "city", "product", "code", "shop"];
const RICH = { 60: "date", 61: "price", 62: "tags" };

const MESSAGES = times(KEYS, (index) => ({
  group: `${word()}${Math.floor(index / 10)}`,
  name: word() + capital(word()) + (index % 10),
  kind: RICH[index] ?? kindAt(index),
  length: 1 + below(below(12) + 1),
  names: [...new Set(times(1 + below(2), () => NAMES[below(NAMES.length)]))],
})).map((message, index, all) => ({ ...message, group: all[index - (index % 10)].group }));

const TEXTS = Object.fromEntries(
  LANGUAGES.map((language) => [language, MESSAGES.map((each) => textOf(each, language))]),
);

const DATA = {
  plain: () => "",
  values: ({ names }) => `{ ${names.map((name) => `${name}: value`).join(", ")} }`,
  plural: () => "{ count }",
  select: () => "{ plan: value }",
  date: () => "{ at: new Date(count) }",
  price: () => "{ total: count }",
};
const LINK = "{ link: (children) => <a href='#terms'>{children}</a> }";

const pick = (groups) => `{ ${groups.map((group) => `${group}: messages.${group}`).join(", ")} }`;

/** `provide` puts the messages of these groups around some JSX. */
const WAYS = {
  none: {
    config: "export default config;",
    use: (message) =>
      `{${JSON.stringify(TEXTS.en[MESSAGES.indexOf(message)].replace(/\{.*\}|<.*>/, "1"))}}`,
  },
  ours: {
    config: `import { withFormatWith } from "format-with/next";
export default withFormatWith(config, { folder: "locales", out: "messages", defaultLocale: "en", syntax: "icu", timeZone: "UTC" });`,
    imports: (up, { length }) =>
      `import { useMessages } from "${up}messages/next.mjs";${length ? '\nimport { Message } from "format-with/react";' : ""}`,
    start: "const m = useMessages();",
    use: (message) => {
      const own = `m["${message.group}.${message.name}"]`;
      return message.kind === "tags"
        ? `<Message of={${own}} tags={${LINK}} />`
        : `{${own}(${DATA[message.kind](message)})}`;
    },
  },
  "next-intl": {
    config: `import createPlugin from "next-intl/plugin";
export default createPlugin({ experimental: { messages: { path: "./locales", format: "json", locales: "infer", precompile: true } } })(config);`,
    files: {
      "i18n/request.js": `import { locale } from "next/root-params";
import { getRequestConfig } from "next-intl/server";
export default getRequestConfig(async () => {
  const tag = await locale();
  return { locale: tag, timeZone: "UTC", messages: (await import(\`../locales/\${tag}.json\`)).default };
});`,
    },
    imports: () => 'import { useTranslations } from "next-intl";',
    start: "const t = useTranslations();",
    use: (message) => {
      const key = `"${message.group}.${message.name}"`;
      return message.kind === "tags"
        ? `{t.rich(${key}, ${LINK})}`
        : `{t(${[key, DATA[message.kind](message) || []].flat()})}`;
    },
    serverImports:
      'import { NextIntlClientProvider } from "next-intl";\nimport { getMessages } from "next-intl/server";',
    serverStart: "const messages = await getMessages();",
    provide: (groups, inside) =>
      `<NextIntlClientProvider messages={${pick(groups)}}>${inside}</NextIntlClientProvider>`,
  },
};

function componentOf(part, way) {
  const { imports = () => "", start = "", use } = way;
  const own = MESSAGES.slice(part * 10, part * 10 + 10);
  return `"use client";
import { useState } from "react";
${imports(
  "../",
  own.filter(({ kind }) => kind === "tags"),
)}
export function Part${part}({ value }) {
  ${start}
  const [count, setCount] = useState(2);
  return <ul onClick={() => setCount(count + 1)} title={value}>${own.map((each) => `<li>${use(each)}</li>`).join("")}</ul>;
}`;
}

function segmentOf(parts, up, way, around = (inside) => inside, more = "") {
  const { serverImports = "", serverStart = "", provide = (_, inside) => inside } = way;
  const groups = parts.map((part) => MESSAGES[part * 10].group);
  return `${serverImports}
${parts.map((part) => `import { Part${part} } from "${up}parts/${part}.jsx";`).join("\n")}
${more}
export default async function Segment({ children }) {
  ${serverStart}
  return ${around(provide(groups, `<main>${parts.map((part) => `<Part${part} value="Ada" />`).join("")}{children}</main>`))};
}`;
}

function catalogueOf(language) {
  const catalogue = {};
  MESSAGES.forEach(
    ({ group, name }, index) => ((catalogue[group] ??= {})[name] = TEXTS[language][index]),
  );
  return JSON.stringify(catalogue, undefined, 2);
}

/** Each route has 60 messages in six client components, of which the layout has one. The rest are the server's. */
export function applicationFor(name) {
  const way = WAYS[name];
  const partsOf = (route) => times(5, (index) => 1 + route * 5 + index);
  const params = `export const generateStaticParams = () => ${JSON.stringify(LANGUAGES.map((locale) => ({ locale })))};`;
  return {
    "next.config.mjs": `const config = { turbopack: { root: import.meta.dirname } };\n${way.config}`,
    ...way.files,
    ...Object.fromEntries(
      LANGUAGES.map((language) => [`locales/${language}.json`, catalogueOf(language)]),
    ),
    ...Object.fromEntries(
      times(1 + ROUTES.length * 5, (part) => [`parts/${part}.jsx`, componentOf(part, way)]),
    ),
    "app/[locale]/layout.jsx": segmentOf(
      [0],
      "../../",
      way,
      (inside) => `<html><body>${inside}</body></html>`,
      params,
    ),
    ...Object.fromEntries(
      ROUTES.map((route, index) => [
        `app/[locale]/${route && `${route}/`}page.jsx`,
        segmentOf(partsOf(index), route ? "../../../" : "../../", way),
      ]),
    ),
  };
}
