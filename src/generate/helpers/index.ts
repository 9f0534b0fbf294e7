// All that generated code may call. The build cuts this into declarations, for `compile` to copy.

export { center, left, right, truncate } from "../../formats/formatters/columns";
export { toDate } from "../../formats/formatters/dates";
export { spell, toDuration } from "../../formats/formatters/durations";
export { slug, url } from "../../formats/formatters/encode";
export { writeAgo, writeDateStyle, writeTimeStyle } from "../../formats/formatters/intl-dates";
export { writeBytes, writeRelative } from "../../formats/formatters/intl-numbers";
export {
  capitalized,
  like,
  lower,
  replace,
  title,
  trim,
  upper,
} from "../../formats/formatters/text";
export {
  columnRows,
  dateRows,
  durationRows,
  intlRows,
  numberPatternRows,
  numberRows,
  textRows,
  timePatternRows,
} from "../../formats/rows";
export { relativesOf, unsortedRelativesOf } from "../../locale/matching";
export { requireAddedTags } from "../../render/added-tags";
export { bindIf } from "../../render/blocks/if";
export { bindList } from "../../render/blocks/list";
export { bindPlural } from "../../render/blocks/plural";
export { bindSelect } from "../../render/blocks/select";
export { bindInclude } from "../../render/include";
export { i18nextBindings, printAsI18next } from "../../syntaxes/i18next/bind";
export { findByI18nextKey } from "../../syntaxes/i18next/keys";
export { icuBindings, printAsIcu } from "../../syntaxes/icu/bind";
export { writeIntlDate, writeIntlNumber } from "../../syntaxes/intl-values";
export { isTruthy } from "../../values/truth";
export { refusePromise } from "../../values/value-errors";
export {
  ARRAY,
  callIn,
  constant,
  failIn,
  finish,
  getPrototypeOf,
  OBJECT,
  orElse,
  withCallOptions,
} from "./call";
export { icuChoice, icuLabel, icuNumber, intlFormat, writeIcuCount } from "./syntaxes";
export { brokenOriginal, withForms } from "./layers";
export {
  chainFormat,
  fixedFormat,
  moneyStyle,
  passingElements,
  percentStyle,
  plainStyle,
} from "./formats";
export { callData, callRules } from "./i18next";
export { createLoader, thenable } from "./load";
export { noNumbers, noTimes, patternStep } from "./patterns";
export { ANY_VALUE, TEXTS } from "./print";
export {
  dateMembersIn,
  nextKey,
  readKeyOrSize,
  readMember,
  readPath,
  readPosition,
  readRoot,
  required,
  wholeKey,
} from "./read";
export { forReader } from "./reader";
export {
  beforeColumn,
  columnStep,
  dateStep,
  defaultStep,
  durationStep,
  heeding,
  numberStep,
  orStep,
  phraseStep,
  sliceStep,
  stepsFormat,
  sumStep,
  textStep,
  timed,
  yielding,
} from "./steps";
export { finishTagged, markTag, writeTagAsValue } from "./tags";
export { treeMessage } from "./tree";
export {
  escaping,
  exactLabels,
  pluralLabels,
  selectLabel,
  writeGrouped,
  writePlain,
} from "./values";
