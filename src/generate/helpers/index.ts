// All that generated code may call. The build cuts this into declarations, for `compile` to copy.

export {
  columnFormats,
  dateFormats,
  durationFormats,
  intlFormats,
  numberFormats,
  textFormats,
} from "../../formats/all-formats";
export { findByI18nextKey } from "../../formats/foreign/i18next-formats";
export { writeIntlDate, writeIntlNumber } from "../../formats/foreign/intl-values";
export { adaptI18next, printAsI18next } from "../../render/foreign/i18next-writers";
export { adaptIcu, printAsIcu } from "../../render/foreign/icu-writers";
export { logicAdapter } from "../../render/logic/adapt";
export { createCaseReader } from "../../resolve/any-case";
export { isTruthy } from "../../values/compare";
export {
  ARRAY,
  callIn,
  failIn,
  finish,
  getPrototypeOf,
  OBJECT,
  orElse,
  withCallOptions,
} from "./call";
export { icuLabel, icuNumber, intlFormat, writeIcuCount } from "./foreign";
export { brokenOriginal, withForms } from "./layers";
export { chainFormat, fixedFormat } from "./formats";
export { createLoader, thenable } from "./load";
export { nextKey, readPath, readPosition, readRoot, required, wholeKey } from "./read";
export { finishTagged, markTag } from "./tags";
export { treeMessage } from "./tree";
export { escaping, pluralLabels, selectLabel, writeGrouped, writePlain } from "./values";
