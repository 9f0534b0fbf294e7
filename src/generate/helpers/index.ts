// All that generated code may call. The build cuts this into declarations, for `compile` to copy.

export {
  columnRows,
  dateRows,
  durationRows,
  intlRows,
  numberRows,
  textRows,
} from "../../formats/rows";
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
  failIn,
  finish,
  getPrototypeOf,
  OBJECT,
  orElse,
  withCallOptions,
} from "./call";
export { icuLabel, icuNumber, intlFormat, writeIcuCount } from "./syntaxes";
export { brokenOriginal, withForms } from "./layers";
export { chainFormat, fixedFormat } from "./formats";
export { createLoader, thenable } from "./load";
export { nextKey, readPath, readPosition, readRoot, required, wholeKey } from "./read";
export { finishTagged, markTag } from "./tags";
export { treeMessage } from "./tree";
export { escaping, pluralLabels, selectLabel, writeGrouped, writePlain } from "./values";
