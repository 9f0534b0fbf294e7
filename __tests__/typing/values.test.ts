// `checkValues`, in each compiler.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatWith } from "../../src";
import { FORMATTERS, requiredOf } from "../../src/formats/formatters/table";
import { COMPILERS, PASSES, projectWith, typeCheck } from "../support/compiler";
import { CLI, node } from "../support/helpers";

const OPT_IN = `import type {} from "format-with";
declare module "format-with" { interface Register { checkValues: true } }`;

const DATA = `
class Decimal { toFixed() { return ""; } toString() { return ""; } }
class Day { toDate() { return new Date(); } toString() { return ""; } }
class Id { toString() { return ""; } }
enum Level { Low, High }
enum Colour { Red = "red", Blue = "blue" }
type Payment = { type: "card"; last4: string; brand: string } | { type: "bank"; iban: string } | { type: "cash" };
interface Order {
  id: number; name: string; total: number; paid: boolean; placed: Date; note?: string; nick: string | null;
  state: "open" | "shut"; size: 1 | 2 | 3; level: Level; colour: Colour; kind: "a" | (string & {}); maybe?: "x" | "y";
  user: { name: string; age?: number }; address?: { city: string; zip: string | null };
  save(): void; later: Promise<string>; price: Decimal; day: Day; key: Id; url: URL; error: Error; bytes: Uint8Array;
  tags: ("new" | "old")[]; set: Set<number>; gaps: (string | null)[]; map: Map<string, number>; counts: Record<string, number>;
  lines: { sku: string; qty: number; note?: string; state: "in" | "out" }[]; none: string[] | null; absent?: string[];
  payment: Payment; result: { ok: true; value: number } | { ok: false; reason: string }; off: number | false;
  anything: any; unknown: unknown; code?: string; count?: number;
}
declare const o: Order;
declare const maybe: Order | undefined;
`;

/** Each line is one case. One that must fail has the start of its fault after `//`. */
const TEMPLATES = String.raw`
<id> <name> <paid> <placed> <user.name> <price> <day> <key> <url> <error> <tags> <set> <anything> <unknown>
<lines[0].sku> <lines.length> <name.length> <placed.Year> <counts.any> <map.any> <anything.a.b> <$today> <@footer> <"x">
<note> // note may be undefined; add or(...), or put an if around it
<nick> // nick may be null; add or
<note:upper> // note may be undefined
<address.city> // address.city may be undefined
<user.age:N0> // user.age may be undefined
<note:or("none")> <nick:default(x)> <address.city:upper|or(-)> <count:default(0)|N2> <nick:json>
<note:json> // note may be undefined
<note:or(<name>)> <note:or(<code>)|or("x")>
<note:or(<code>)> // code may be undefined; add another or
<total:currency(<code>)> // code may be undefined
<if code then[<total:currency(<code>)>]>
<if note then[<note>]> <note:if then[<note>]> <if address then[<address.city>]> <if address.zip then[<address.city> <address.zip>]>
<if address then[<address.zip>]> // address.zip may be null
<if note then[x] else[<note>]> // note may be undefined
<if note then[x]> <note> // note may be undefined
<if not note then[none] else[<note>]> <note:if else[none] then[<note>]>
<if note and code then[<note> <code>]> <if not note or not code then[] else[<note> <code>]>
<if note or code then[<note>]> // note may be undefined
<if (note or nick) and code then[<code>]> <if not (note and code) then[] else[<code>]>
<if (note or nick) and code then[<note>]> // note may be undefined
<if address.city or address.zip then[<address.city>]>
<if count over 3 then[<count>] else if note then[<note>] else[x]> <count:if(over 1, under 9) then[<count>]>
<if count over 3 then[x] else if note then[<count>]> // count may be undefined
<if note is not "x" then[<note>]> // note may be undefined
<if note is "a b, (c)" then[[see] <note> [or [not]] <note>] else[[x]]>
<if note then[<if code then[<note> <code>] else[<note>]> <note>]>
<note:select null[none] other[<.> <note>]> <address:select other[<.city>] null[]>
<note:select a[x] other[y]> // note may be undefined; add a null[...] branch
<note:select null[<note>] other[]> // note may be undefined
<note:select null[] other[]> <note> // note may be undefined
<count:plural one[a] other[<.>]> // count may be undefined; put an if around it
<none:list each[<.>] empty[none]> <if absent then[<absent:list>]> <tags:list(or)>
<none:list> // none may be null; add an empty[...] branch
<absent:list empty[none]> // absent may be undefined; put an if around it
<lines:list each(line, n)[<n>. <line.sku> <.qty:N0> <if .note then[<line.note>]>]>
<lines:list each[<.note>]> // lines[].note may be undefined
<lines:list> // lines is a list of objects; write list each[...]
<lines> // lines is a list of objects
<gaps> // an item of gaps may be null
<gaps:list each[<.:or(-)>]> <map:list each[<.Key>=<.Value:N0>]>
<user> // user is an object, which has no text; write one of its properties
<user:upper> // user is an object
<map> // map is an object
<counts> // counts is an object
<if placed over 5 then[]> // placed is a date, which a comparison cannot take
<total:times(<placed>)> // placed is a date, which an argument cannot take
<placed:until(<id>, days)> // id is a number, which an argument
<placed:until(<placed>, days)> <if placed over 2026-03-01 or placed under day then[]>
<placed:or(x)|C> // placed is a date, which C cannot take
<let noted = lines:where(note)><noted:list each[<.note>]>
<save> // save is a function; call it
<if save then[x]> // save is a function
<later> // later is a promise; await it first
<bytes> // bytes is bytes
<placed:C> // placed is a date, which C cannot take; use a format for dates
<day:N2> // day is a date or a duration, which N2 cannot take
<total:yyyy-MM-dd> // total is a number, which yyyy-MM-dd cannot take; put epoch(ms)
<total:words> // total is a number, which words cannot take; put duration(s)
<price:date(long)> // price is a number
<paid:N0> // paid is a boolean, which N0 cannot take; write an if
<placed:plus(1)> // placed is a date
<id:plus(2 days)> // id is a number
<set:t> // an item of set is a number
<id:reverse> // id is no list
<name:C> <name:d> <state:N0> <total:C> <price:0.00> <placed:d> <id:D5> <day:g> <id:epoch(s)|yyyy> <placed:plus(2, days)|D> <set:N1> <id:upper>
<user:address> <lines:sum(qty)|N0> <set:sum> <tags:sort|reverse>
<tags:sort|slice(0, 2)> <let top = lines:sort(qty)|slice(0, 3)><top:list each[<.sku>]> <let u = user><u.name>
<let n = note><n> // n may be undefined
<let n = note><if n then[<n>]> <let due = total:minus(<id>)><due:C>
<state:select open[a] shut[b] other[c]> <state:select open, "shut"[a] other[c]> <kind:select zzz[a] other[b]> <name:select zzz[] other[]>
<state:select opne[a] other[b]> // state is never opne; write one of
<state:select open[see [1] or [2]] shtu[b] other[c]> // state is never shtu
<state:select open|sht[<id>] other[b]> // state is never sht
<size:select 1[] 4[] other[]> // size is never 4
<paid:select yes[] other[]> // paid is never yes
<level:select High[] other[]> // level is never High
<paid:select true[] other[]> <level:select 0[] other[]> <colour:select red[] other[]> <maybe:select x[] null[] other[]>
<if state is "open" then[]> <if "shut" is not state then[]> <if size is 2 then[]> <if tags has "new" then[]> <if name has "x" then[]>
<if state is "opne" then[]> // state is never opne
<if paid then[] else if state is not "Open" then[]> // state is never Open
<state:if(is "opne") then[]> // state is never opne
<if tags has "nwe" then[]> // tags[] is never nwe
<lines:where(state, "inn")|sum(qty)> // lines[].state is never inn
<lines:where(state, "in")|sum(qty)>
<lines:list each[<.state:select inn[] other[]>]> // lines[].state is never inn
<user:select a[] other[]> // user is an object
<if user over 3 then[]> // user is an object
<payment.type:select card[<payment.last4>] bank[<payment.iban>] other[]> <payment.type:select card[] cash[] other[<payment.iban>]>
<if payment.type is "card" then[<payment.last4>]> <if payment.last4 then[<payment.brand>]>
<if payment.type is "bank" then[<payment.last4>]> // payment.last4
<payment.last4> // payment.last4 may be undefined
<if result.ok then[<result.value:N0>] else[<result.reason>]> <if off then[<off:C>]>
`.trim();

const toCall = (call) => (line) => {
  const [template, fault] = line.split(" // ");
  return `${call(template)};${fault ? ` // ${fault}` : ""}`;
};

const CALLS = `import { capture, compile, createCatalogue, createFormatter, formatWith, toQuery, type DataFor, type Template } from "format-with";
import { formatRows } from "format-with/node";
import "format-with/register";
${DATA}
${TEMPLATES.split("\n")
  .map(toCall((template) => `formatWith(${JSON.stringify(template)}, o)`))
  .join("\n")}
formatWith("<id>", maybe); // the data for id may be undefined; test it before the call
formatWith("<id:or(0)> <if name then[<total>]>", maybe);
formatWith("<0:C> <0>", 5); formatWith("<0> <1:d>", ["a", new Date()]); formatWith("<a.b:C>", { "a.b": 1 }); formatWith("<a>", (path) => path);
formatWith("<0:C>", new Date()); // 0 is a date
formatWith("<s:select a[] b[] other[]> <l:list each[<.s:select c[] other[]>]>", { s: "a", l: [{ s: "a" }, { s: "b" }] });
formatWith("<note>", { note: o.note }); // note may be undefined
formatWith("<user:upper>", o, { formatters: { upper: () => "" } }); formatWith("<user> <placed:C>", o, { customFormat: () => "" });
formatWith("<day>", o, { strict: true }); // day is a date or a duration that needs a format
formatWith("{note}", o, { delimiters: ["{", "}"] }); // note may be undefined
formatWith("<note>", o, { onMissing: "empty" }); formatWith("<note>" as string, o);
"<note>".formatWith(o); // note may be undefined
compile("<placed:C>").formatWith(o); // placed is a date
compile("<user>").toParts(o); compile("<b><user></b>").rich(o, { b: () => 1 }); compile("<id>") satisfies Template;
compile("<note>").toParts(o); // note may be undefined
createFormatter({ strict: true }).formatWith("<user>", o); // user is an object
const t = createCatalogue({ defaultLocale: "en", messages: { en: { a: "<note>", b: "<id>" } } }).translator(); t("b", o);
t("a", o); // note may be undefined
capture("<id> <total:C>", o).values satisfies Record<string, unknown>;
capture("<user>", o); // user is an object
toQuery("<id> <nick> <placed> <bytes> <tags> <gaps> <price> <day> <note:default(null)> <k>", { ...o, k: o.map.keys() }, { marker: "?", strict: true });
toQuery("<note>", o); // note may be undefined; add default(null)
toQuery("<nick:default(<nick>)>", o);
toQuery("<user>", o); // user is an object
toQuery("<a>", { a: [[1]] }); // a is a list of lists
formatRows("<sku> <qty:N0>", o.lines); formatRows("<id>", (async function* () { yield o; })(), { strict: true });
formatRows("<note>", o.lines); // note may be undefined
declare function log<Text extends string, const Data>(level: string, template: Text, data: DataFor<Text, Data>): void;
log("info", "<user>", o); // user is an object
export class Own { id = 1; note: string | null = null; at = new Date(); good() { return "<id:C> <at:d>".formatWith(this); } }
export function generic<Row extends Order>(row: Row, rows: Row[]) { formatRows("<id>", rows); return formatWith("<id> <user.name>", row); }
`;

/** Each line that fails, with its error's first line; or with the fault that it should have, where that is in there. */
function faultsIn(source, output) {
  const lines = source.split("\n");
  return Array.from(output.matchAll(/^\S.*?(?:\((\d+),\d+\))?: error (.*)/gm), ([, at, words]) => {
    const line = lines[at - 1] ?? "";
    const fault = line.split("; // ")[1];
    return fault && words.includes(`"${fault}`) ? line : `${line}\n${words}`;
  });
}

const expectedIn = (source) => source.split("\n").filter((line) => line.includes("; // "));

/** As users have it, so that a fault must fit into a shortened message. */
function checked(files, source, compiler, prepare = () => {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "node16",
    target: "es2022",
    types: [],
  };
  const tsconfig = JSON.stringify({ compilerOptions, files: ["a.mts", "on.mts"] });
  const folder = projectWith({
    ...files,
    "tsconfig.json": tsconfig,
    "a.mts": source,
    "on.mts": OPT_IN,
  });
  prepare(folder);
  const faults = faultsIn(source, typeCheck(folder, compiler).output);
  writeFileSync(join(folder, "on.mts"), "");
  return { faults, without: () => typeCheck(folder, compiler) };
}

describe.each(COMPILERS)("under %s", (compiler) => {
  test("this, and a misspelt path in a query, are checked too", () => {
    const source = `import { formatWith, toQuery } from "format-with";
      export class Own {
        note: string | null = null;
        at = new Date();
        all() {
          ${['formatWith("<note>", this)', 'formatWith("<at:C>", this)', 'toQuery("<nmae:default(null)>", { name: "" })'].map((call) => `// @ts-expect-error\n${call};`).join("\n")}
          toQuery("<note>", this);
        }
      }`;
    expect(typeCheck(projectWith({ "a.mts": source, "on.mts": OPT_IN }), compiler)).toEqual(PASSES);
  });

  test("each fault's path and remedy are on the error's first line, and all compiles without the opt-in", () => {
    const { faults, without } = checked({}, CALLS, compiler);
    expect(faults).toEqual(expectedIn(CALLS));
    expect(without()).toEqual(PASSES);
  });

  const templates = TEMPLATES.split("\n").filter((line) => !/@footer|:address/.test(line));
  const messages = Object.fromEntries(
    templates.map((line, at) => [`m${at}`, line.split(" // ")[0]]),
  );
  const files = { "locales/en.json": JSON.stringify(messages) };
  const run = (command, out) => (folder) =>
    expect(
      node([CLI, command, "locales", "--default-locale", "en", "--out", out], { cwd: folder })
        .status,
    ).toBe(0);
  const callsOf = (call) => templates.map((line, at) => toCall(() => call(`m${at}`))(line));

  test("a typed catalogue has the same faults", () => {
    const source = `import { loadCatalogue } from "format-with/node";
      import type { Messages } from "./messages.js";
      const t = loadCatalogue<Messages>("locales", { defaultLocale: "en" }).translator();
      ${DATA}${callsOf((key) => `t("${key}", o)`).join("\n")}`;
    const { faults, without } = checked(files, source, compiler, run("types", "messages.d.ts"));
    expect(faults).toEqual(expectedIn(source));
    expect(without()).toEqual(PASSES);
  });

  test("compiled messages have them too, with and without options", () => {
    const own = {
      plain: "Hi",
      price: "<total:C> <note:or(-)>",
      note: "<note:upper>",
      state: "<state:select opne[a] other[b]>",
      placed: "<placed:C>",
      tagged: "<b><name></b> <children>",
      outer: "<@placed>",
      pay: "<payment.type:select card[<payment.last4>] other[]> <size:select 1[] 2[] 3[] 4[] other[]>",
      bare: "<placed>",
      joined: "<tags>",
    };
    const source = `import * as m from "./out/en.mjs";
import * as all from "./out/all.mjs";
${DATA}
const reader = { locale: "en" };
m.plain() satisfies string; m.plain(undefined, reader) satisfies string; m.price(o) satisfies string; m.price(o, undefined) satisfies string;
all.price(o, reader) satisfies string; all.plain({}, { ...reader, now: () => new Date() }) satisfies string;
m.tagged({ name: "a", children: { type: "b" } }, { tags: { b: (children) => ({ count: children.length }) } }) satisfies unknown[];
m.price(o, { tags: {} }) satisfies unknown[];
m.pay(o);
m.bare(o); // placed is a date that needs a format
m.joined(o); // tags is a list that needs a format
m.note(o); // note may be undefined
m.note({ note: o.note }, reader); // note may be undefined
all.state(o, reader); // state is never opne
all.placed(o, reader); // placed is a date
m.outer(o); // placed is a date
m.placed(o, { tags: { b: (children) => children } }); // placed is a date
${["m.price()", "m.price(o, { timezone: 'UTC' })", "all.price(o)", "m.tagged({ name: 'a', children: 'b' })", "m.tagged({ name: 'a', children: 'b' }, { tags: {} })"].map((call) => `// @ts-expect-error\n${call};`).join("\n")}`;
    const { faults } = checked(
      { "locales/en.json": JSON.stringify(own) },
      source,
      compiler,
      run("compile", "out"),
    );
    expect(faults).toEqual(expectedIn(source));
  });
});

test("the compiler refuses a kind of value under a format just where a strict render does", () => {
  const ARGUMENTS = {
    currency: "EUR",
    zone: "UTC",
    unit: "meter",
    timeUnit: "day",
    date: "2026-03-01",
    text: "a",
    separator: "a",
    itemPath: "length",
  };
  const calls = Object.entries(FORMATTERS)
    .filter(([, row]) => row.fails !== "shape" && !row.args.includes("pattern"))
    .map(([name, row]) => {
      const args = requiredOf(row).map((each) =>
        Array.isArray(each) ? each[0] : (ARGUMENTS[each] ?? 2),
      );
      return args.length ? `${name}(${args})` : name;
    });
  const patterns = [
    ..."BbCDdEeFfGgMmNnOoPpRrsTtUuXxYy",
    "N2",
    "D5",
    "x8",
    "0.00",
    "#,##0",
    "0.0 ms",
    "000-000",
    "yyyy-MM-dd",
    "HH:mm",
    "d MMM",
    "dddd",
    "M/d",
    "h:mm tt",
  ];
  const values = {
    5: 5,
    "new Date(0)": new Date(0),
    true: true,
    "{ a: 1 }": { a: 1 },
    "[5]": [5],
    "[new Date(0)]": [new Date(0)],
  };
  const options = { strict: true, currency: "EUR" };
  const cases = [...calls, "plus(2 days)", ...patterns].flatMap((format) =>
    Object.entries(values).map(([code, v]) => {
      let text;
      try {
        text = formatWith(`<v:${format}>`, { v }, options);
      } catch {
        text = undefined;
      }
      // .NET prints a date's pattern as it is for a number, which no one can have meant.
      const isRefused = text === undefined || (text === format && /^[a-z]/i.test(format));
      return `${isRefused ? "// @ts-expect-error" : ""}\nformatWith(${JSON.stringify(`<v:${format}>`)}, { v: ${code} });`;
    }),
  );
  const source = `import { formatWith } from "format-with";\n${cases.join("\n")}`;
  const { output } = typeCheck(projectWith({ "a.mts": source, "on.mts": OPT_IN }));
  const lines = source.split("\n");
  expect(
    output
      .replace(/^a\.mts\((\d+).*/gm, (_, at) => lines[at - 1] + lines[at])
      .replace(/^ .*\n/gm, ""),
  ).toBe("");
});
