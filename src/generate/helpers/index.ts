// All that generated code may call. The build cuts this into declarations, for `compile` to copy.

export * from "../../formats/formatters/columns";
export * from "../../formats/formatters/dates";
export * from "../../formats/formatters/drivers";
export * from "../../formats/formatters/durations";
export * from "../../formats/formatters/encode";
export * from "../../formats/formatters/intl-dates";
export * from "../../formats/formatters/intl-numbers";
export * from "../../formats/formatters/sums";
export * from "../../formats/formatters/text";
export { beforeColumn } from "../../formats/number-text";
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
export * from "./steps";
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
