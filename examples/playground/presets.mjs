const preset = (template, data, more = {}) => ({
  template,
  // One line for each top-level key.
  data: `{\n${Object.entries(data)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`)
    .join(",\n")}\n}`,
  locale: "en-US",
  timeZone: "UTC",
  delimiters: "< >",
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
