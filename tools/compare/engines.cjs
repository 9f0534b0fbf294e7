// Renders a template with its old engine, and as converted.
const Handlebars = require("handlebars");
const { Liquid } = require("liquidjs");
const Mustache = require("mustache");

const ENGINES = {
  liquid: (text, data, partials) =>
    new Liquid({ templates: partials }).parseAndRenderSync(text, structuredClone(data)),
  handlebars: (text, data, partials) =>
    Handlebars.compile(text)(data, { partials: { ...partials } }),
  mustache: (text, data, partials) => new Mustache.Writer().render(text, data, partials),
};

/** Two entities for one character are the same text. */
function outcomeOf(render) {
  try {
    return { text: render().replaceAll("&#x27;", "&#39;") };
  } catch (error) {
    return { error: error.message };
  }
}

function kindOf(value) {
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "number";
  if (typeof value === "string") return "text";
  if (typeof value === "boolean") return "boolean";
  return Array.isArray(value) ? "list" : value === null ? undefined : "object";
}

/** The fields that someone would write for these values of one path. */
function describe(values, path, fields) {
  const present = values.filter((each) => each !== undefined && each !== null);
  const kinds = new Set(present.map(kindOf));
  if (kinds.has("number")) kinds.delete("integer");
  const [kind = "any"] = kinds.size > 1 ? [] : kinds;
  const optional = present.length < values.length;
  if (path && (kind !== "object" || optional)) {
    fields[path] = { kind: kind === "object" ? "any" : kind, optional };
  }
  if (kind === "list" && present.flat().length) describe(present.flat(), `${path}[]`, fields);
  for (const key of kind === "object" ? new Set(present.flatMap(Object.keys)) : []) {
    const members = present.map((each) => each[key]);
    describe(members, `${path}[${JSON.stringify(key)}]`, fields);
  }
  return fields;
}

exports.fieldsFor = (data) => describe([data], "", {});

/** The verdict is `same`, `told` for another outcome beside a problem, or `silent`. */
exports.judge = ({ convert, formatWith }, { text, data, ...given }) => {
  const old = outcomeOf(() => ENGINES[given.from](text, data, given.partials ?? {}));
  const { template, options, problems } = convert(text, given);
  const ours = outcomeOf(() => formatWith(template, data, options));
  const isSame = old.error === undefined && old.text === ours.text;
  const verdict = isSame ? "same" : problems.length ? "told" : "silent";
  return { verdict, old, ours, template, problems };
};
