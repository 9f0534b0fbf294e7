import { checkTemplate } from "../../src";
import { complete } from "../../src/editor";
import { options } from "../support/authoring";

/** `^` marks the offset. */
const at = (marked, given = options) =>
  complete(marked.replace("^", ""), marked.indexOf("^"), given);
const labels = (marked, given?) => at(marked, given).items.map(({ label }) => label);
const ROOT = "user.name,first name,total,placed,took,vip,extra,tags,lines".split(",");

test.each([
  ["Hi {{^", [...ROOT, "@footer", "if"]],
  ["{{ us^", ["user.name"]],
  ["{{NA^", ["user.name"]],
  ["{{@^", ["@footer"]],
  ["{{lines:list each(line, n)[{{li^", ["line.sku", "line.qty", "line.parts", "lines"]],
  ["{{lines:list each(line, n)[\n{{if vip then[{{n^", ["n", "user.name"]],
  ["{{lines:list each[{{.^", [".sku", ".qty", ".parts"]],
  ["{{lines:list each(l)[{{l.parts:list each(p)[{{p.^", ["p.id"]],
  ["{{lines:list each(l)[x]}} {{l^", ["lines", "let"]],
  ["{{tags:list each(tag)[{{ta^", ["tag", "tags"]],
  ["{{total:plural other[{{.^", ["."]],
  ["{{placed:da^", ["date"]],
  ["{{total:p^", ["plus", "plural", "P0"]],
  ["{{total:epoch(s)|a^", ["assume", "ago"]],
  ["{{total:C|u^", ["upper", "url"]],
  ["{{placed:date(^", ["short", "medium", "long", "full"]],
  ["{{lines:^", ["sum", "slice", "sort", "where", "reverse", "json", "list", "if"]],
  ["{{lines:sort(q^", ["qty"]],
  ["{{let due = total:minus(1)}}{{du^", ["due"]],
  ["{{if vip then[{{let due = total}}]}}{{du^", []],
  ["{{let due = total:minus(1)}}{{due:mo^", ["money"]],
  ["{{let few = lines:slice(0, 2)}}{{few:list each(l)[{{l.s^", ["l.sku"]],
  ["{{let due = to^", ["total", "took"]],
  ["{{$^", ["$today", "$now"]],
  ["{{placed:plus(2 d^", ["days", "day"]],
  ["{{placed:until({{placed}}, w^", ["weeks", "week"]],
  ["{{@footer(url: {{vi^", ["vip"]],
  ["{{lines:sum(^", ["qty"]],
  ["{{total:times({{^", ["total", "extra"]],
  ["{{lines:list ^", ["each", "empty", "more"]],
  ["{{lines:list each[x] e^", ["empty"]],
  ["{{total:plural one[x] ^", ["other", "=0"]],
  ["{{total:plural ^ other[x]}}", ["one", "=0"]],
  ["{{total:plural ^other[x] =0[y]}}", ["one"]],
  ["{{total:plural ^ other[{{total:plural one[a] other[b]}}]}} one[c]", ["one", "=0"]],
  ["{{vip:select ^ false, null[x]}}", ["true", "other"]],
  ["{{vip:select false, null[x] ^", ["true", "other"]],
  ["{{lines:list e^ empty[x]}}", ["each"]],
  ["{{if vip then[x] ^ else[y]}}", ["else if"]],
  ["{{if vip then[x] el^se[y]}}", ["else", "else if"]],
  ["{{vip:if ^ else[y]}}", ["then"]],
  ["{{lines[0].^", ["sku", "qty", "parts", "parts.length"].map((name) => `lines[0].${name}`)],
  ["{{lines[-1].s^}}", ["lines[-1].sku"]],
  ["{{lines[0].parts[2].^", ["lines[0].parts[2].id"]],
  ["{{lines:list each(l)[{{l.parts[0].^", ["l.parts[0].id"]],
  ["{{if total over lines[0].^", ["lines[0].qty", "lines[0].parts.length"]],
  ["{{total[0].^", []],
  ["{{vip:select ^", ["true", "false", "other", "null"]],
  ["{{vip:if ^", ["then", "else"]],
  ["{{total:if(o^", ["over"]],
  ["{{if f^", ['["first name"]']],
  ["{{if lines.^", ["lines.length"]],
  ["{{if total over ^", ["total", "extra"]],
  ["{{placed:D^", ["D", "d", "default", "date"]],
  ["{{if vip and t^", ["total", "took", "tags"]],
  ["{{if total ^", ["over", "under", "from", "upto", "is", "is not", "and", "or", "then"]],
  ["{{if tags ^", ["has", "and", "or", "then"]],
  ["{{if total over 5 ^", ["and", "or", "then"]],
  ["{{if total is not extra ^", ["and", "or", "then"]],
  ["{{if vip then[x] ^", ["else", "else if"]],
  ["{{if vip then[x] else if v^", ["vip"]],
  ["{{if vip then[x] else if placed u^", ["under", "upto"]],
  ["{{broken {{a,x}} {{v^", ["vip"]],
])("%j", (marked, expected) => expect(labels(marked)).toEqual(expected));

test.each([
  "prose^",
  "{{total}}^",
  "{{{{^",
  "{{if vip then[prose ^",
  "{{// {{^",
  '{{user.name:or("^',
  '{{if user.name is "^',
  "{{lines:list each(^",
  "{{total,^",
  "{{vip:select true[x]^",
  "{{if vip then[x]^",
  '{{if user.name is "a"^',
  "{{if lines[^",
  "{{total:N^3}}",
])("nothing fits in %j", (marked) => expect(labels(marked)).toEqual([]));

test("an item replaces the whole word, and has a kind", () => {
  expect(at("Hi {{user.n^mae}}!")).toEqual({
    from: 5,
    to: 14,
    items: [{ label: "user.name", kind: "field" }],
  });
  expect(at("{{total:C|up^}}")).toMatchObject({ from: 10, to: 12, items: [{ kind: "format" }] });
});

test.each([
  ["Hi {{us^thanks for it.", "us"],
  ["{{total:C^incl VAT {{total}}", "C"],
  ["{{if vip then[Hi {{us^thanks]}}", "us"],
  ["{{fir^st name:upper}}", "first name"],
  ["{{if to^tal over 5 then[x]}}", "total"],
  ["{{total:mi^C}}", "mi"],
  ["{{lines:list each(l1)[{{lines:list each(l2)[{{l1.s^ku}}]}}]}}", "l1.s"],
  ["{{total:mi^N1}}", "mi"],
  ["{{placed:le^t}}", "le"],
  ["{{user.name:tri^upper}}", "tri"],
  ["{{if no^vip then[x]}}", "no"],
  ["{{if vip and user.n^then[x]}}", "user.n"],
  ["{{total:plural =^one[a] other[b]}}", "="],
  ["{{total:plural ^one[a] other[b]}}", ""],
  ['{{if ["fi^', '["fi'],
  ["{{if total ov^er 1 then[x]}}", "over"],
  ["{{lines:li^st each[x]}}", "list"],
])("in %j an item replaces %j, and no other word", (marked, word) => {
  const { from, to } = at(marked);
  expect(marked.replace("^", "").slice(from, to)).toBe(word);
});

test.each([
  ["{{t^ook}}", "took"],
  ["{{t^okk}}", "took"],
  ["{{total:N^2}}", "N2"],
  ["{{li^nes.length}}", "lines.length"],
])("in %j the word that is there comes first", (marked, first) => {
  expect(labels(marked)[0]).toBe(first);
});

test("a name is found without its accents, and is spelt as its place needs", () => {
  const given = { fields: ["guest.prénom", "guest.first name", "B&B"] };
  expect(labels("<pre^", given)).toEqual(["guest.prénom"]);
  expect(labels("<B^", given)).toEqual(["B&B"]);
  expect(labels("<if B^", given)).toEqual(['["B&B"]']);
  expect(labels('<if guest["f^', given)).toEqual(['guest["first name"]']);
});

test("it follows the locale, the formatters and the globals, and takes a plain list of fields", () => {
  const given = {
    fields: ["a.b"],
    locale: "pl",
    formatters: { iban: String },
    globals: { app: 1 },
  };
  expect(labels("<a^", given)).toEqual(["a.b", "app"]);
  expect(labels("<a.b:i^", given)).toEqual(["iso", "iban", "if"]);
  expect(labels("<a.b:plural ^", given)).toEqual(["one", "few", "many", "other", "=0"]);
  expect(labels("<xs:list each(x, n)[<^", {})).toEqual(["x", "n", ".", "if"]);
});

test.each([
  ["{{^}}", "field"],
  ["{{if ^ then[]}}", "field"],
  ["{{lines:list each(line, n)[{{if ^ then[]}}]}}", "field"],
  ...["total", "placed", "took", "user.name"].map((path) => [`{{${path}:^}}`, "format"]),
])("each item for %j passes the check, given its arguments", (marked, kind) => {
  const items = at(marked).items.filter((item) => item.kind === kind);
  const faults = items
    .flatMap(({ label }) => checkTemplate(marked.replace("^", label), options))
    .filter(({ message }) => !/argument|Only the items|holds fields/.test(message));
  expect([items.length > 3, faults]).toEqual([true, []]);
});

describe("with described fields", () => {
  const described = {
    delimiters: ["{{", "}}"],
    locale: "en-GB",
    fields: {
      phone: { kind: "text", optional: true, description: "The guest's mobile" },
      status: { kind: "text", values: ["paid", "on hold"] },
      arrival: { kind: "day" },
      booked: { kind: "instant", example: "2026-07-01T09:05:00Z" },
      cents: { kind: "integer", example: 1999 },
      address: { kind: "any", optional: true },
      money: { kind: "currency" },
      "address.city": { kind: "text" },
      "rooms[].price": { kind: "number", description: "For one night" },
    },
    timeZone: "UTC",
  };
  const itemsAt = (text, more = {}) => complete(text, text.length, { ...described, ...more }).items;
  const labelsAt = (text) => itemsAt(text).map(({ label }) => label);

  test.each([
    ["{{ph", "phone", "The guest's mobile"],
    ["{{rooms:sum(", "price", "For one night"],
    ["{{arrival:D", "D", "Saturday, 14 March 2026"],
    ["{{booked:HH", "HH:mm", "09:05"],
    ["{{cents:divide(100)|C", "C", "£19.99"],
    ["{{cents:cur", "currency", "€1,999.00"],
  ])("after %s, %s shows %j", (text, label, detail) => {
    expect(itemsAt(text)[0]).toMatchObject({ label, detail });
  });

  test("a day is offered no time", () => {
    const offered = labelsAt("{{arrival:");
    expect(
      ["D", "t", "g", "HH:mm", "time", "zone"].filter((each) => offered.includes(each)),
    ).toEqual(["D"]);
  });

  test("no function of the user's is called for a detail", () => {
    const mine = jest.fn();
    itemsAt("{{cents:mine|", { formatters: { mine } });
    itemsAt("{{cents:", { customFormat: mine, formatters: { mine } });
    itemsAt("{{booked:", { now: mine });
    expect(mine).not.toHaveBeenCalled();
  });

  test.each([
    ["{{status:select ", ["paid", '"on hold"', "other", "null"]],
    ['{{status:select "on hold"[x] ', ["paid", "other", "null"]],
    ['{{if status is "', ['"paid"', '"on hold"']],
    ['{{if phone and status is not "o', ['"on hold"']],
    ["{{if status is pa", ['"paid"']],
    ['{{status:if(is "p', ['"paid"']],
    ['{{if phone is "', []],
    ["{{if addr", ["address.city", "address"]],
    ["{{addr", ["address.city"]],
    ["{{cents:currency(", ["{{money}}"]],
  ])("after %s come %j", (text, labels) => {
    expect(labelsAt(text)).toEqual(labels);
  });

  test("a field of the argument's own kind comes first", () => {
    expect(labelsAt("{{cents:currency({{")[0]).toBe("money");
  });

  test("a value takes the place of both its quotes", () => {
    expect(complete('{{if status is "p" then[', 17, described)).toMatchObject({ from: 15, to: 18 });
  });
});
