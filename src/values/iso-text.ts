// A date as ISO 8601 text that states just what the date does.
import type { DateTime } from "./date-time";

/** Where each extent stands in `2026-03-14T18:20:00.000Z`. */
const SPANS: Readonly<Record<DateTime["extent"], readonly [start: number, end?: number]>> = {
  whole: [0],
  date: [0, 10],
  time: [11],
  "year and month": [0, 7],
  "month and day": [4, 10],
};

/** An instant is written as `toISOString` writes it. A wall-clock time has no `Z`, and no fraction of zeros. */
export function toIsoText({ time, isWall, extent, finer }: DateTime): string {
  const text = new Date(time).toISOString().slice(...SPANS[extent]);
  if (extent === "month and day") return `-${text}`;
  return isWall ? text.replace("Z", finer).replace(/\.0*$|(?<=\.\d+?)0+$/, "") : text;
}
