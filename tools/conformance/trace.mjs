// Traces a difference to its cause: if .NET agrees with us once it is given one field of
// our locale data, then that field is the cause, and the formatting code is not.
import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { askDotnet, dotnetTexts } from "./dotnet.mjs";

// The package does not export its locale data, so that is built from the source.
const [{ text: localeCode }] = buildSync({
  stdin: {
    contents: ["locale", "number-marks", "number-styles", "date-symbols"]
      .map((name) => `export * from "./${name}";`)
      .join(""),
    resolveDir: fileURLToPath(new URL("../../src/locale", import.meta.url)),
  },
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { currencyStyle, dateSymbols, findLocale, numberMarks, numberSymbols } = await import(
  `data:text/javascript,${encodeURIComponent(localeCode)}`
);

// .NET numbers its patterns; these are the lists in the documentation of NumberFormatInfo.
const PATTERNS = {
  CurrencyPositivePattern: "$n,n$,$ n,n $",
  CurrencyNegativePattern:
    "($n),-$n,$-n,$n-,(n$),-n$,n-$,n$-,-n $,-$ n,n $-,$ n-,$ -n,n- $,($ n),(n $),$- n",
  PercentPositivePattern: "n $,n$,$n,$ n",
  PercentNegativePattern: "-n $,-n$,-$n,$-n,$n-,n-$,n$-,-$ n,n $-,$ n-,$ -n,n- $",
};

function ourData(locale) {
  const culture = findLocale(locale);
  const numbers = numberSymbols(culture);
  const money = currencyStyle(culture, undefined);
  const dates = dateSymbols(culture);
  const currency = money.positive.join("").trim();
  const pattern = (name, affixes, symbol) => ({
    [name]: PATTERNS[name]
      .split(",")
      .indexOf(
        affixes.map((affix) => affix.replace(symbol, "$$").replace(numbers.minus, "-")).join("n"),
      ),
  });
  const thirteen = (months) => [...months, ""];
  return {
    NumberDecimalSeparator: numbers.plain.decimal,
    NumberGroupSeparator: numbers.plain.group,
    PercentDecimalSeparator: numbers.percentage.decimal,
    PercentGroupSeparator: numbers.percentage.group,
    CurrencyDecimalSeparator: money.decimal,
    CurrencyGroupSeparator: money.group,
    CurrencyDecimalDigits: money.places,
    CurrencySymbol: currency,
    PercentSymbol: numbers.percent,
    NegativeSign: numbers.minus,
    NaNSymbol: numberMarks(culture).nan,
    ...pattern("CurrencyPositivePattern", money.positive, currency),
    ...pattern("CurrencyNegativePattern", money.negative, currency),
    ...pattern("PercentPositivePattern", numbers.percentage.positive, numbers.percent),
    ...pattern("PercentNegativePattern", numbers.percentage.negative, numbers.percent),
    AMDesignator: dates.dayHalves[0],
    PMDesignator: dates.dayHalves[1],
    ShortDatePattern: dates.patterns.d,
    LongDatePattern: dates.patterns.D,
    ShortTimePattern: dates.patterns.t,
    LongTimePattern: dates.patterns.T,
    MonthDayPattern: dates.patterns.M,
    YearMonthPattern: dates.patterns.Y,
    DateSeparator: dates.dateSeparator,
    TimeSeparator: dates.timeSeparator,
    AbbreviatedDayNames: dates.days[0],
    DayNames: dates.days[1],
    AbbreviatedMonthNames: thirteen(dates.months[0]),
    MonthNames: thirteen(dates.months[1]),
    AbbreviatedMonthGenitiveNames: thirteen(dates.genitives[0]),
    MonthGenitiveNames: thirteen(dates.genitives[1]),
    Era: dates.era,
  };
}

/** For each locale, the fields where our data and .NET's differ. */
function differingData(locales) {
  const theirs = askDotnet(locales.map((locale) => ({ locale })));
  return new Map(
    locales.map((locale, index) => {
      const known = { ...theirs[index].number, ...theirs[index].date };
      const differs = ([name, value]) =>
        value !== -1 && JSON.stringify(value) !== JSON.stringify(known[name]);
      return [locale, Object.entries(ourData(locale)).filter(differs)];
    }),
  );
}

/** For each difference, the names of the fields that explain it; none where they do not. */
export function traceDifferences(differences) {
  const data = differingData([...new Set(differences.map(({ question }) => question.locale))]);
  const trials = differences.flatMap((difference) => {
    const fields = data.get(difference.question.locale);
    // All of our data, then all but each field in turn.
    return [undefined, ...fields].map((without) => ({
      difference,
      without,
      fields: fields.filter((field) => field !== without),
    }));
  });
  const texts = dotnetTexts(
    trials.map(({ difference: { question }, fields }) => {
      // .NET's era names cannot be set, so ours goes into the pattern as text.
      const { Era, ...data } = Object.fromEntries(fields);
      const hasEra = Era && /custom dates|DateOnly/.test(question.group);
      return {
        ...question,
        data,
        template: hasEra ? question.template.replace(/g+/g, `'${Era}'`) : question.template,
      };
    }),
  );
  const causes = new Map();
  trials.forEach(({ difference, without }, index) => {
    const agrees = texts[index] === difference.ours;
    if (!without && agrees) causes.set(difference, []);
    if (without && !agrees) causes.get(difference)?.push(without[0]);
  });
  return differences.map((difference) => causes.get(difference) ?? []);
}
