const preset = (template, data, more = {}) => ({
  template,
  // One line for each top-level key.
  data: `{\n${Object.entries(data)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`)
    .join(",\n")}\n}`,
  locale: "en-US",
  timeZone: "UTC",
  currency: "",
  syntax: "",
  delimiters: "< >",
  escape: "",
  doubling: "",
  trimBlocks: "",
  strict: "",
  fields: "",
  text: "",
  ...more,
});

export const presets = {
  Order: preset(
    "Hi <Customer.Name>, your <Count:plural one[item ships] other[<.> items ship]> on <Ships:dddd, MMMM d, yyyy>.\nWe will charge <Total:C>.",
    { Customer: { Name: "Ada" }, Count: 3, Ships: "2026-03-02", Total: 1042.5 },
    { fields: "Customer.Name: text, Count: number, Ships: date, Total: number" },
  ),
  Plurals: preset(
    "<Count:plural one[<.> plik] few[<.> pliki] many[<.> plików] other[<.> pliku]>",
    { Count: 22 },
    { locale: "pl-PL" },
  ),
  Receipt: preset('<Lines:list("\\n") each[<.Name:left(16,".")><.Price:C|right(9,".")>]>', {
    Lines: [
      { Name: "Espresso", Price: 3 },
      { Name: "Crème brûlée", Price: 7.25 },
    ],
  }),
  "E-mail": preset(
    `{{// Ask accounts before changing this }}
<p>Hi {{customer.name:or("there")}},</p>
<p>Your order of {{placed:M}}:</p>
<ul>
  {{lines:list each(line)[
  <li>{{line.qty}} × {{line.name}}, {{line.price:C}}</li>
  ]}}
</ul>
{{if customer.vip and total over 100 then[
<p>Your gift is on its way.</p>
] else[
<p>Thank you for {{total:C}}.</p>
]}}
<small>{{@footer}}</small>`,
    {
      customer: { name: "Ada", vip: true, password: "try to print me" },
      placed: "2026-03-02",
      lines: [
        { name: "Pen & ink", qty: 2, price: 60 },
        { name: "Pad", qty: 1, price: 4.5 },
      ],
      total: 124.5,
    },
    {
      delimiters: "{{ }}",
      doubling: "opener",
      trimBlocks: "on",
      strict: "on",
      escape: "html",
      fields:
        "customer.name: text?, customer.vip: boolean, placed: date, total: number, lines[].name: text, lines[].qty: number, lines[].price: number",
    },
  ),
  // This has the order that the examples of docs/authors.md use.
  Authors: preset(
    `Hello {{customer.nickname:or({{customer.name}})}},
{{if paid then[
Thank you for your payment.
] else[
Please pay {{total:C}} by {{due:d MMMM}}.
]}}
{{@footer}}`,
    {
      customer: { name: "Ada Lovelace", nickname: null, country: "GB", vip: true },
      address: "1 Mill Lane\nLondon",
      total: 120.5,
      cents: 12050,
      code: "USD",
      tags: "sale, gift",
      postage: 4,
      points: 1250,
      parcels: 2,
      discount: 0.2,
      paid: false,
      delivery: "express",
      due: "2026-03-14T18:20",
      wait: "PT1H30M",
      lines: [
        { name: "blue pen", qty: 2, price: 10.25 },
        { name: "desk lamp", qty: 1, price: 100 },
      ],
    },
    {
      delimiters: "{{ }}",
      doubling: "opener",
      trimBlocks: "on",
      fields:
        "customer.name: text, customer.nickname: text?, customer.country: text, customer.vip: boolean, address: text, cents: integer, code: currency, tags: text, total: number, postage: number, points: integer, parcels: integer, discount: number, paid: boolean, delivery: text, due: date, wait: duration, lines[].name: text, lines[].qty: integer, lines[].price: number",
    },
  ),
  "Rich text": preset("<b><Names:list more(2)[<.> others]></b> liked <i><Title:title></i>.", {
    Names: ["Ada", "Grace", "Linus", "Ken"],
    Title: "notes on the engine",
  }),
  Times: preset("<At:epoch(s)|zone(<Zone>)|f>\n<Took:words>, <Size:bytes>", {
    At: 1772389205,
    Zone: "Asia/Tokyo",
    Took: "PT1H30M",
    Size: 1500000,
  }),
  ICU: preset(
    "{name} has {n, plural, one {# file} other {# files}}",
    { name: "Ada", n: 1200 },
    { syntax: "icu" },
  ),
  ".NET": preset(
    "{n,14:N2}|{n,-12:0.00E+0}|{id:X8}\n{at:F}",
    { n: 1234567.891, id: 48879, at: "2026-07-01T16:20:00Z" },
    { locale: "de-DE", timeZone: "Europe/Berlin", delimiters: "{ }" },
  ),
  "Log line": preset(
    "<Ip> [<At:s>] <Status:D>",
    { Ip: "192.0.2.1", At: "2026-03-01T10:15:32Z", Status: 200 },
    { text: "192.0.2.7 [2026-12-24T18:00:00] 404" },
  ),
};
