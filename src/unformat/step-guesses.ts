// The formatters that can be read back by themselves. Each guesses, and the caller keeps a guess only if it gives the text back.
import type { Settings } from "../render/types";
import { asDateTime } from "../values/date-time";
import { asDuration } from "../values/duration";
import { valuesOf } from "./number-reader";

type Guess = (text: string, settings: Settings) => unknown[];

export const STEP_GUESSES: Readonly<Record<string, Guess>> = {
  // All its decimals are shown, so its digits are the minor units.
  money(text, { limits }) {
    const digits = text.replace(/\D/g, "").replace(/^0+(?=.)/, "");
    return digits ? [digits, `-${digits}`].flatMap((each) => valuesOf(each, limits)) : [];
  },
  iso(text) {
    const date = /^[\d-][\dTZ:.-]{5,27}$/.test(text) && asDateTime(text);
    return date ? [date.isWall || date.extent === "time" ? text : new Date(date.time)] : [];
  },
  clock(text) {
    const [, sign, hours = "0", minutes, seconds] =
      /^(-?)(?:(\d{1,15}):)?(\d{1,15}):(\d\d)$/.exec(text) ?? [];
    return minutes ? [asDuration(`${sign}PT${hours}H${minutes}M${seconds}S`)] : [];
  },
};
