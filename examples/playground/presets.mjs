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
  fields: "",
  text: "",
  ...more,
});

export const presets = {
  Order: preset(
    "Hi <Customer.Name>, your <Count:plural one[item ships] other[<.> items ship]> on <Ships:dddd, MMMM d, yyyy>.\nWe will charge <Total:C>.",
    { Customer: { Name: "Ada" }, Count: 3, Ships: "2026-03-02", Total: 1042.5 },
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
    'Hi <Name>,\n<Lines:list("\\n") each(line, n)[<n>. <line.Sku>]>\n<Total:currency(<Currency>)><Total:if(over 100) then[, with free shipping]>\n<@footer>',
    {
      Name: "Ada",
      Lines: [{ Sku: "Notebook" }, { Sku: "Pen" }],
      Total: 120,
      Currency: "EUR",
      Password: "try to print me",
    },
    { fields: "Name, Lines[].Sku, Total, Currency" },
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
  HTML: preset(
    '<a title="{Name}">{Name}</a>',
    { Name: '"R&D"' },
    { delimiters: "{ }", escape: "html" },
  ),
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
