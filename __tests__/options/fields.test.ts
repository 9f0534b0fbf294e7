import fc from "fast-check";
import { checkTemplate, compile, formatWith, untrustedLimits } from "../../src";
import { failure } from "../support/helpers";

const fields = ["user.name", "lines[].sku", "tags"];
const order = {
  user: { name: "Ada", password: "x" },
  lines: [{ sku: "A", cost: 1 }],
  tags: ["a", "b"],
};

test.each([
  [
    "<user.name> <lines[0].sku> <lines.length> <tags> <tags:list> <tags.Count>",
    "Ada A 1 a, b a and b 2",
  ],
  [
    "<user:if then[hi]> <user:select null[-] other[<.name>]> <lines:list each(line, n)[<n><line.sku>]>",
    "hi Ada 1A",
  ],
  ["<app.name> <@footer>", "Shop Ada"],
])("%s is allowed", (template, text) => {
  const options = {
    fields,
    globals: { app: { name: "Shop" } },
    templates: { footer: "<user.name>" },
  };
  expect([
    formatWith(template, { ...order, app: "hidden" }, options),
    checkTemplate(template, options),
  ]).toEqual([text, []]);
});

test.each([
  "<user.password>",
  "<user>",
  "<.>",
  "<lines:list>",
  "<user:list each[x]>",
  "<user:select a[] other[]>",
  "<tags[0].x>",
  "<a:default(x)>",
  "<let u = user><u.password>",
  "<let u = user><u>",
  "<let u = user.password><u>",
  "<let l = lines:sort(cost)>",
  "<let l = lines:where(cost, 1)>",
  "<let l = lines:reverse><l[0].cost>",
  "<lines:json>",
])("%s is forbidden", (template) => {
  failure("forbidden-path", () => formatWith(template, order, { fields, onMissing: "empty" }));
  expect(checkTemplate(template, { fields })).toMatchObject([{ code: "unknown-placeholder" }]);
});

test("nothing outside the list is read or named, and checkTemplate agrees with the render", () => {
  let reads = [];
  const watched = (open) => {
    const holder = { ...open };
    const hidden = {
      secret: "s",
      NAME: "s",
      toString: () => "s",
      toJSON: () => "s",
      valueOf: () => 1,
    };
    for (const [key, value] of Object.entries(hidden)) {
      Object.defineProperty(holder, key, { enumerable: true, get: () => (reads.push(key), value) });
    }
    return Object.defineProperty(holder, "namez", { enumerable: true, value: 1 });
  };
  const data = watched({
    user: watched({ name: "Ada" }),
    lines: [watched({ sku: "A" })],
    tags: ["a"],
  });
  const path = fc.constantFrom(
    ..."user user.name USER.NAME user.secret lines lines[0] lines[0].sku lines.length tags secret . .sku .name .secret it it.sku it.secret it[0].sku it[0].secret it.length $now.secret at".split(
      " ",
    ),
  );
  // Each branch is taken, so that a render meets every placeholder.
  const shapes = [
    "<#:if then[@]>",
    "<#:select other[@]>",
    "<#:select z[] other[@]>",
    "<#:list each[@]>",
    "<#:list each(it, at)[@]>",
    '<"a":replace(a,<#>)>@',
    "<#:list>@",
    "<let it = #>@",
    "<let it = #:reverse>@",
    "<let it = #:sort(sku)>@",
    "<let it = #:sort(secret)>@",
    "<let it = #:where(secret)>@",
    "<let some = lines:where(sku, <#>)>@",
    "<let it = #:default(<user>)>@",
    "<#:json>@",
    "<#:reverse|slice(0, 1)>@",
    "<@part(it: <#>)>@",
    "<@part(user: <#>):upper>@",
  ];
  const { template } = fc.letrec((tie) => ({
    template: fc.oneof(
      { maxDepth: 3 },
      path.map((each) => `<${each}>`),
      fc.constant("<@part>"),
      fc
        .tuple(fc.constantFrom(...shapes), path, tie("template"))
        .map(([shape, subject, inner]) =>
          shape.replace("#", subject).replace(/@$|@(?=\])/, () => inner),
        ),
    ),
  }));
  fc.assert(
    fc.property(template, path, fc.boolean(), (text, included, ignoreCase) => {
      const options = { fields, ignoreCase, templates: { part: `<${included}>` } };
      let error;
      reads = [];
      try {
        formatWith(text, data, options);
      } catch (thrown) {
        error = thrown;
      }
      expect(reads).toEqual([]);
      expect(error?.message ?? "").not.toContain("namez");
      const isReported = checkTemplate(text, options).some(
        ({ code }) => code === "unknown-placeholder",
      );
      // A render that another fault stops says nothing of what lies beyond it.
      if (!error || error.code === "forbidden-path") expect(isReported).toBe(!!error);
    }),
    { numRuns: 5000 },
  );
});

test.each([
  ["a\n <user.nmae>", "unknown-placeholder", 'did you mean "user.name"', 2, 2],
  ["<tags:uper>", "unknown-format", '"upper"', 1, 1],
  ["<tags:YYYY>", "unknown-format", "yyyy", 1, 1],
  ["<tags:if(over 1x) then[a]>", "unknown-format", "quotes", 1, 1],
  ["a > b", "syntax", ">>", 1, 3],
  ["<@foter>", "unknown-message", '"footer"', 1, 1],
  ["x<@footer>", "unknown-placeholder", 'In the template "footer"', 1, 2],
  ["<tags,9999>", "syntax", "limits.width", 1, 7],
  [undefined, "syntax", "string", 1, 1],
])("checkTemplate finds the fault in %j", (template, code, hint, line, column) => {
  const problems = checkTemplate(template, {
    fields,
    limits: untrustedLimits,
    templates: { footer: "<cost>" },
  });
  expect(problems).toMatchObject([
    { code, severity: "error", message: expect.stringContaining(hint), line, column },
  ]);
});

test("untrustedLimits leave room for an e-mail of 100 KB", () => {
  const paragraph =
    "Dear <name>, <n:plural one[a parcel] other[<.> parcels]> worth <sum:currency(EUR)> left on <at:D>.\n";
  const data = { name: "Ada", n: 2, sum: 5, at: "2026-03-01" };
  expect(
    formatWith(paragraph.repeat(1000), data, { limits: untrustedLimits }).split("\n"),
  ).toHaveLength(1001);
});

describe("described fields", () => {
  const fields = {
    phone: { kind: "text", optional: true },
    name: { kind: "text" },
    price: { kind: "number" },
    id: { kind: "integer" },
    vip: { kind: "boolean" },
    address: { kind: "any", optional: true },
    "address.city": { kind: "text" },
    rooms: { kind: "list", min: 1 },
    "rooms[].price": { kind: "number" },
    "rooms[].tax": { kind: "number", optional: true },
    plain: "text",
  };
  const render = (text, data, more = {}) => formatWith(text, data, { fields, ...more });
  const refuses = (code, ...given) => failure(code, () => render(...given));

  test("an optional field that is absent reads as null, and any other is missing", () => {
    expect(render("[<phone>|<address.city>]", {}, { onMissing: () => "?" })).toBe("[|]");
    expect(render("<phone>", () => undefined)).toBe("");
    expect(render("<phone>", {}, { globals: { phone: "1" } })).toBe("1");
    refuses("missing-value", "<name>", {});
    expect(refuses("missing-value", "<phone>", {}, { strict: true }).message).toContain(
      "it is null",
    );
  });

  test("sum skips an optional field that is absent, and no other", () => {
    const rooms = [{ tax: 2 }, { price: 1 }];
    expect(render("<rooms:slice(0, <id>)|sum(tax)>", { rooms, id: 2 })).toBe("2");
    refuses("missing-value", "<rooms:sum(price)>", { rooms });
  });

  test("a cached template follows the description of each call", () => {
    const given = (optional) => ({ fields: { a: { kind: "text", optional } } });
    for (let round = 0; round < 3; round++) {
      expect(formatWith("<a>!", {}, given(true))).toBe("!");
      failure("missing-value", () => formatWith("<a>!", {}, given(false)));
    }
  });

  test.each([
    "<address>",
    "<address:list>",
    "<rooms>",
    "<rooms:list>",
    "<rooms[0]>",
    "<address.zip>",
  ])("an object or a list that is described beside its members does not open %s", (text) => {
    const secret = { toString: () => "secret", zip: 1 };
    refuses("forbidden-path", text, { address: secret, rooms: [secret] });
  });

  test("select goes by a number's value", () => {
    const text = "<price:select 1[one] 1.5[half] 10[ten] other[other]>";
    const all = ["1.00", "1.50", "10", "10.0", 1, "100"].map((price) => render(text, { price }));
    expect(all).toEqual(["one", "half", "ten", "ten", "one", "other"]);
  });

  test("strict makes no guesses about them, and still does about others", () => {
    const data = { name: "0", id: 1772389205, price: "0.00", plain: "0", vip: "false" };
    const text = "<if name then[yes]> <id:D> <if price then[some] else[none]>";
    expect([render(text, data, { strict: true }), render(text, data)]).toEqual(
      Array(2).fill("yes 1772389205 none"),
    );
    for (const name of ["plain", "vip"]) {
      refuses("invalid-value", `<name><if ${name} then[]>`, data, { strict: true });
    }
  });
});

test("a described numeral has the locale's mark wherever its own text is shown", () => {
  const number = { kind: "number" };
  const described = {
    q: number,
    p: { ...number, optional: true },
    l: { kind: "list" },
    "l[]": number,
  };
  const data = { q: "1.500", p: null, l: ["2.5", "1.25"] };
  const template = "<q> <p:or(<q>)> <q:right(6)> <q:trim> <l> <l:sort> <l:list> <q:url>";
  expect(compile("<q>", { fields: described, locale: "de" }).toParts(data)).toMatchObject([
    { value: "1.500", text: "1,500" },
  ]);
  const render = (escape) =>
    formatWith(template, data, { fields: described, locale: "de", escape });
  expect([render(undefined), render("line")]).toEqual([
    "1,500 1,500  1,500 1,500 2,5, 1,25 1,25, 2,5 2,5 und 1,25 1.500",
    "1.500 1.500  1.500 1.500 2.5, 1.25 1.25, 2.5 2.5 und 1.25 1.500",
  ]);
});
