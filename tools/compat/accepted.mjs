// The differences from earlier releases that are meant. Each has the version that brought it, its
// reason, the words by which that version's changelog tells users, and a test of what it covers.
import { DOUBTFUL_FORMATS, formatsOf } from "./cases/formats.mjs";
import { kindOf } from "./cases/values.mjs";
import { isError } from "./outcome.mjs";

/** The values and formats that a difference can have come from. */
const usesOf = ({ case: each, what }) =>
  each.uses ?? each.generated?.[/^k(\d+)/.exec(what)?.[1]]?.uses ?? [];
const uses = (difference, test) => usesOf(difference).some(test);
const isOfKind = ({ value }, ...kinds) => kinds.includes(kindOf(value));
const hasFormatFor = ({ format }, ...kinds) => formatsOf("0.1.0", ...kinds).includes(format);
const becomes = ({ after }, shape) => isError(after) && shape.test(after);
const changesError = ({ before, after }) => isError(before) && isError(after);
const hasFile = ({ case: each }, shape) =>
  Object.keys(each.files ?? {}).some((path) => shape.test(path));
const isTest = ({ case: each }, shape) => each.kind === "test" && shape.test(each.title);
const withoutMinus = (outcome) => outcome.replace(/[-−\u200e\u061c ]|%20/g, "");
const isFor = ({ what }, readers) => new RegExp(` for (${readers})$`).test(what);

export const ACCEPTED = [
  {
    version: "0.2.9",
    reason: "The outline of a message has a second part, which only `checkValues` reads.",
    changelog: "also write an outline of each message's values",
    covers: ({ what, before, after }) =>
      /^type of /.test(what) && after.replace(/ ?<\/\/ values>.*(?="$)/, "") === before,
  },
  {
    version: "0.2.9",
    reason: "This test pinned the code that a list with a test brought.",
    changelog: "no longer brings the engine's loop",
    covers: (difference) => isTest(difference, /^a plain list brings no code/),
  },
  {
    version: "0.2.8",
    reason:
      "These tests pinned lists of formatters, which may grow, and the fix for Liquid's `round`.",
    changelog: "Completion offers them",
    covers: (difference) =>
      isTest(
        difference,
        /(\{\{l|\|a|lines:)\^"$|^it follows the locale, the formatters|round: 2\}\}" (should|is mended)/,
      ),
  },
  {
    version: "0.2.9",
    reason: "These tests pinned the list of exports, which may grow.",
    changelog: "`capture`, `toQuery` and `formatRows`",
    covers: (difference) => isTest(difference, /^the published files work/),
  },
  {
    version: "0.2.8",
    reason: "This test pinned an error that has become a result.",
    changelog: "an include's arguments and format",
    covers: (difference) => isTest(difference, /@footer:upper/),
  },
  {
    version: "0.2.8",
    reason: "The pattern printed the formatter's name.",
    changelog: "as in `0.00|round`",
    covers: (difference) => isTest(difference, /0\.00\|round/),
  },
  {
    version: "0.2.7",
    reason: "With the test no longer refused, a compiled message goes on to its next fault.",
    changelog: "they are never equal",
    covers: (difference) =>
      difference.case.kind === "command" &&
      changesError(difference) &&
      /invalid-value/.test(difference.before) &&
      uses(difference, ({ format }) => /^if\(is /.test(format)),
  },
  {
    version: "0.2.7",
    reason: "What was left of the number was another number.",
    changelog: "A column cut a number",
    covers: (difference) =>
      !isError(difference.after) &&
      uses(difference, ({ format }) => /\b(right|center)\(/.test(format)) &&
      difference.after.replace(/\D/g, "").length >= difference.before.replace(/\D/g, "").length,
  },
  {
    version: "0.2.7",
    reason: "No amount is minus zero.",
    changelog: "wrote `-$0.00`",
    covers: (difference) =>
      uses(difference, ({ format }) => /(currency|compact|unit|bytes)/.test(format)) &&
      withoutMinus(difference.before) === withoutMinus(difference.after),
  },
  {
    version: "0.2.6",
    reason: "These tests pinned an empty console, where a translation fell back in silence.",
    changelog: "warns once on the console",
    covers: (difference) =>
      isTest(
        difference,
        /generated messages give what the run-time|^a broken translation falls back/,
      ),
  },
  {
    version: "0.2.6",
    reason: "These tests pinned advice that led to a wrong text, or the lack of a fix.",
    changelog: "Some advice changed a template's meaning",
    covers: (difference) =>
      isTest(difference, /^h:mm am is refused|^\{\{a \| default: |^in "\{\{extra \| default: /),
  },
  {
    version: "0.2.5",
    reason: "This test pinned the refusal of a whole file for one unit.",
    changelog: "it refuses that unit",
    covers: (difference) => isTest(difference, /^XLIFF 1.2 gives its targets/),
  },
  {
    version: "0.2.5",
    reason: "The manual's example listed the folder, which has one more module.",
    changelog: "`all.mjs`",
    covers: (difference) => isTest(difference, /^docs\/compiled.md console block 1$/),
  },
  {
    version: "0.2.5",
    reason: "This test pinned the wording of a report for people.",
    changelog: "`check` names the untranslated keys",
    covers: (difference) => isTest(difference, /^check groups by file/),
  },
  {
    version: "0.2.4",
    reason: "The outline of a message left out what its `if` tests, and its named items.",
    changelog: "Run `format-with types` again",
    covers: ({ what, after }) => /^type of /.test(what) && /:if then\[| each\(/.test(after),
  },
  {
    version: "0.2.4",
    reason: "The format was ignored.",
    changelog: "Blanks around a number or a date are dropped",
    covers: (difference) => uses(difference, ({ value }) => value === '"12.5 "'),
  },
  {
    version: "0.2.4",
    reason: "These tests pinned the wording of a message, which gained a remedy.",
    changelog: "names `doubling",
    covers: (difference) =>
      isTest(
        difference,
        /^an error gives line, column, a caret|^docs\/errors.md console block 1|render 'if a > b'$/,
      ),
  },
  {
    version: "0.2.4",
    reason: "The branch's node also lists the labels that share it.",
    changelog: "they also match each part",
    covers: ({ what, after }) => what === "parse" && /\blabels: /.test(after),
  },
  {
    version: "0.2.4",
    reason: "A name with a bar in it is another engine's filter, unless `fields` lists it.",
    changelog: "The checks report another engine's spelling",
    covers: ({ what, case: each }) =>
      what === "check" && each.isDamaged && /[<{][^:<>{}]*\|/.test(each.template),
  },
  {
    version: "0.2.4",
    reason: "A piece of a list's joined text, such as a comma and a space, was of no use.",
    changelog: "it cuts its items",
    covers: (difference) =>
      uses(difference, (use) => /^slice\(/.test(use.format ?? "") && isOfKind(use, "list")),
  },
  {
    version: "0.2.3",
    reason: "The error named a feature, where a catalogue names the message that is not there.",
    changelog: "A compiled include of a message that is not there",
    covers: (difference) =>
      difference.case.kind === "command" &&
      /missing-feature/.test(difference.before) &&
      becomes(difference, /missing-value/),
  },
  {
    version: "0.2.3",
    reason: "These were errors, and are results.",
    changelog: "has more without a feature",
    covers: (difference) =>
      isTest(difference, /^logic is needed for <v:(list|default|plural)|^any feature brings/),
  },
  {
    version: "0.2.3",
    reason: "The test took the code for includes as the sign of an `if`.",
    changelog: "no longer brings the code for includes",
    covers: (difference) => isTest(difference, /^a plain list brings no code/),
  },
  {
    version: "0.2.2",
    reason: "With the pattern no longer refused, a call goes on to its text, or to its next fault.",
    changelog: "A doubtful pattern",
    covers: (difference) =>
      (changesError(difference) ||
        difference.case.holder === "handler" ||
        difference.case.messages) &&
      uses(difference, ({ format }) => Object.values(DOUBTFUL_FORMATS).flat().includes(format)),
  },
  {
    version: "0.2.2",
    reason: "0.1.0 read these files, and 0.2.0 gave their readers the default locale's text.",
    changelog: "both names work",
    covers: (difference) =>
      /^'de\/(legal|common_old|sub)/.test(difference.after) ||
      (hasFile(difference, /^de(\/common)?\.xlf/) &&
        hasFile(difference, /^de\/(legal|common_old|sub)/)),
  },
  {
    version: "0.2.2",
    reason:
      "Characters before a cell's quote let a value out of its cell, and a URL holds no blank.",
    changelog: "the marks of `isolate` stand inside the quotes",
    covers: ({ case: { options, template, messages, args } }) =>
      /csv|url/.test(options?.escape ?? args) &&
      (options?.isolate ||
        /, ?-?\d+ ?(:[a-z]{2}|[^:\d ])/.test(template ?? messages?.en.k ?? ",1>")),
  },
  {
    version: "0.2.2",
    reason: "0.1.0 read these files, and a reader of their language wants them.",
    changelog: "`Fil.json`",
    covers: (difference) =>
      hasFile(difference, /\bFil\b|Car\.json/) &&
      (difference.what === "locales" || isFor(difference, "fil")),
  },
  {
    version: "0.2.2",
    reason: "0.1.0 served it, and a German reader would rather have formal German than English.",
    changelog: "`de-x-formal`",
    covers: ({ after, what, case: each }) =>
      after.includes("de-x-formal") ||
      (hasFile({ case: each }, /de-x-formal/) && /for (de|pl)/.test(what)),
  },
  {
    version: "0.2.1",
    reason: "A value was dropped in silence.",
    changelog: "`rich` wrote nothing for a Set of elements",
    covers: (difference) =>
      /^(rich|toParts)$/.test(difference.what) &&
      (uses(difference, ({ value }) => value === "invalid Date") ||
        (difference.what === "rich" &&
          !!difference.case.options.escape &&
          !isError(difference.after))),
  },
  {
    version: "0.2.0",
    reason: "The format was ignored, or printed itself in place of the value.",
    changelog: "printed themselves; they are errors",
    covers: (difference) =>
      (becomes(difference, /(invalid|unknown)-format|invalid-value/) ||
        difference.what === "check") &&
      uses(
        difference,
        (use) =>
          difference.case.isDamaged ||
          /\.length/.test(difference.case.template ?? difference.case.messages?.en.k) ||
          use.value === "nested" ||
          hasFormatFor(use, "slip") ||
          (use.format === "N1|twice" && isOfKind(use, "date", "list")) ||
          (hasFormatFor(use, "date") && isOfKind(use, "number", "numeral", "list", "other")) ||
          (hasFormatFor(use, "number") && isOfKind(use, "date", "wall", "list")),
      ),
  },
  {
    version: "0.2.0",
    reason: "The format was ignored.",
    changelog: "Times of day, durations and SQL timestamps passed through a format unchanged",
    covers: (difference) =>
      uses(
        difference,
        (use) =>
          isOfKind(use, "time") ||
          (use.value === '"20260301"' && hasFormatFor(use, "date", "slip", "number")),
      ),
  },
  {
    version: "0.2.0",
    reason: "They wrote a time or a zone that the value did not have.",
    changelog: "`R` on a bare date has no time",
    covers: (difference) =>
      uses(difference, (use) => isOfKind(use, "wall") && /^([ORU]|time\(long\))$/.test(use.format)),
  },
  {
    version: "0.2.0",
    reason: "The value is of the wrong kind, whether or not it has a text.",
    changelog: "is `invalid-value`, not `unprintable-value`",
    covers: (difference) =>
      /unprintable-value/.test(difference.before) && becomes(difference, /invalid-value/),
  },
  {
    version: "0.2.0",
    reason: "Parsing millions of placeholders could exhaust the memory.",
    changelog: "Placeholders count towards `limits.steps`",
    covers: ({ case: { options }, after }) =>
      options?.limits?.steps === 10 && /limit-exceeded/.test(after),
  },
  {
    version: "0.2.0",
    reason: "The text as shown could not be formatted again.",
    changelog: "`unformat` of `<a:t>` gives `18:20:00`",
    covers: ({ case: each, after }) => each.kind === "unformat" && /'\d\d:\d\d:\d\d/.test(after),
  },
  {
    version: "0.2.0",
    reason: "These files were ignored in silence.",
    changelog: "`.arb` and XLIFF files add locales",
    covers: (difference) =>
      hasFile(difference, /\.(arb|xlf)$/) &&
      (/^(locales|check|exit)$/.test(difference.what) ||
        (isFor(difference, "fr|de|de-AT|de-x-formal|pl.*") &&
          (isFor(difference, "fr") || hasFile(difference, /de(\/common)?\.xlf/)))),
  },
  {
    version: "0.2.0",
    reason: "The Chinese file was read as English, under keys of its own.",
    changelog: "A `zh-CHS` file",
    covers: (difference) =>
      hasFile(difference, /zh-CHS/) &&
      (/^locales$|zh-CHS/.test(difference.what) || isFor(difference, "zh-CN")),
  },
  {
    version: "0.2.0",
    reason: "A class's messages were read as a language's.",
    changelog: "`Car.resx` was taken for the language `car`",
    covers: (difference) =>
      hasFile(difference, /^Car\.resx/) && /^locales$|^warning \S+ car/.test(difference.what),
  },
  {
    version: "0.2.0",
    reason:
      "Readers got a farther relative than CLDR gives them, a refused language, or a pseudo locale.",
    changelog: "es-MX, pt-AO, en-AU and nn now fall back",
    covers: (difference) =>
      difference.case.kind === "fallback" &&
      (isFor(difference, "es-MX|pt-AO|en-AU|en-XA|zh-MO|nn|sr_RS@latin|de;q=0,de-AT") ||
        /en-XA|-x-/.test(difference.before)),
  },
  {
    version: "0.2.0",
    reason: "The releases give this key to different files, and the later release's choice holds.",
    changelog: "a stray file in one locale",
    covers: ({ before, after }) =>
      /^'de\.(json|yaml) /.test(before) && /^'\w+\/common\./.test(after),
  },
  {
    version: "0.2.0",
    reason: "The time was read in the wrong zone.",
    changelog: "A `Z` in a date pattern was read as local time",
    covers: (difference) =>
      difference.case.kind === "unformat" && uses(difference, ({ format }) => /sZ$/.test(format)),
  },
  {
    version: "0.2.0",
    reason: "A text that did not fit now does, in two ways.",
    changelog: "`007` for `D`",
    covers: (difference) =>
      /no match/.test(difference.before) && becomes(difference, /ambiguous-match/),
  },
  {
    version: "0.2.0",
    reason: "A number is written with its reader's marks.",
    changelog: "A decimal class with no format",
    covers: (difference) =>
      !isError(difference.after) && uses(difference, ({ value }) => value === "Decimal"),
  },
  {
    version: "0.2.0",
    reason: "The error named the wrong cause.",
    changelog: "A misspelt block keyword is `invalid-block`",
    covers: (difference) =>
      /unclosed-placeholder/.test(difference.before) && becomes(difference, /invalid-block/),
  },
  {
    version: "0.2.0",
    reason: "A check cannot tell a key of the data from an include of a message that is not there.",
    changelog: "`--global @id`",
    covers: ({ case: { messages, options }, what }) =>
      what === "check" &&
      !!messages &&
      (messages.en.k.includes("@id") ||
        (typeof options.globals === "function" && /<b/.test(messages.pl.k))),
  },
  {
    version: "0.2.0",
    reason: "These warnings were false, or are now given under the key's other name.",
    changelog: "`check` warned of plural forms that a language needs",
    covers: ({ what }) =>
      /^warning (plural-forms|format-mismatch|unused-key|untranslated)/.test(what),
  },
  {
    version: "0.2.0",
    reason: "Its part had no text.",
    changelog: "An `Error` could not be printed",
    covers: (difference) =>
      difference.what === "toParts" && uses(difference, ({ value }) => value === "Error"),
  },
  {
    version: "0.2.0",
    reason: "A numeral is a number under every pattern that a number takes.",
    changelog: "A numeral in a string",
    covers: (difference) =>
      difference.case.isDamaged && uses(difference, (use) => isOfKind(use, "numeral")),
  },
  {
    version: "0.2.0",
    reason:
      "These tests pinned results that were corrected: a slip, `O` on a bare date, and a part of a number.",
    changelog: "`matchAll` read only a part of `007`",
    covers: (difference) =>
      isTest(
        difference,
        /^(<a:X8> translated as <a: X8>|we answer as real \.NET did|matchAll of <n:D> kg)$/,
      ),
  },
  {
    version: "0.2.0",
    reason:
      "These tests pinned the list of exports, which may grow, and the wording of a report for people.",
    changelog: "a table of how complete each locale is",
    covers: (difference) => isTest(difference, /^(the published files work|check groups by file)/),
  },
  {
    version: "0.2.0",
    reason: "They are for holding what the package makes, and `rich` is called on them unchecked.",
    changelog: "`Translator` and `Template` demand `rich`",
    covers: ({ case: { fact = "" } }) => /(Translator|Template) demands rich$/.test(fact),
  },
];
