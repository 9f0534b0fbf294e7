// Our answer to a question for .NET. It takes the library as an argument, so that the
// comparison, the tests and the browser test all ask in the same way.
function answer({ formatWith, enumValue, FormatWithError }, { locale, timeZone, template, args }) {
  const makers = {
    null: () => null,
    int: Number,
    decimal: Number,
    double: Number,
    long: BigInt,
    date: (text) => new Date(text),
    utc: (text) => new Date(text),
    color: (text) => enumValue({ Red: 1, Blue: 2, Green: 3 }, +text),
    access: (text) => enumValue({ None: 0, Read: 1, Write: 2, Run: 4, Share: 16 }, +text),
  };
  const values = args.map(({ type, value }) => (makers[type] ?? String)(value));
  try {
    return formatWith(template, values, { locale, timeZone, delimiters: ["{", "}"] });
  } catch (error) {
    if (error instanceof FormatWithError) return null;
    throw error;
  }
}

module.exports = { answer };
