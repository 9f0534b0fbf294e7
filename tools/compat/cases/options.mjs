// The options that cases use.
const FIRST = {
  locale: ["de-DE", "fr", "pl", "ar-EG", "ja", "es", "tr", "en-IN", "invariant"],
  timeZone: ["UTC", "Europe/Berlin", "America/St_Johns"],
  currency: ["EUR", "jpy"],
  escape: ["html", "url", "json", "csv", "shell", (text) => `[${text}]`],
  delimiters: [
    ["{", "}"],
    ["{{", "}}"],
    ["${", "}"],
    ["%", "%"],
  ],
  onMissing: ["keep", "empty", ({ path, format }) => `${path}?${format}`],
  onMalformed: ["keep"],
  ignoreCase: [true],
  globals: [{ app: "Shop", gone: { name: 7 } }, (path) => (path === "app" ? 12 : undefined)],
  customFormat: [(value, format) => (format === "N2" && value === 1 ? "one!" : undefined)],
  limits: [{ steps: 1000 }, { nesting: 1 }, { width: 6 }, { output: 40 }],
};

const LATER = {
  doubling: ["opener"],
  isolate: [true],
  symbols: [{ decimal: "·", group: "_", minus: "−", currency: "¤" }],
  timeZone: ["+05:30"],
};

export const formatters = { twice: (value, { format }) => format(value).repeat(2) };

/** Each option is set about one time in seven. */
export function pickOptions({ below, pick }, since) {
  const isFirst = since === "0.1.0";
  const chosen = (isFirst ? [FIRST] : [FIRST, LATER])
    .flatMap(Object.entries)
    .flatMap(([name, values]) => (below(7) ? [] : [[name, pick(values)]]));
  const always = isFirst || { now: new Date(18e11), patterns: { digit: /\d/, word: /\w+/ } };
  return { formatters, ...always, ...Object.fromEntries(chosen) };
}

/** Cases are written with « and », which stand for the delimiters in use. */
export function delimit(template, { delimiters: [open, close] = ["<", ">"] }) {
  return template.replace(/[«»]/g, (mark) => (mark === "«" ? open : close));
}
