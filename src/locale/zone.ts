// UTC offsets in whole minutes, as .NET has them.
import { BoundedCache } from "../cache";
import { FormatWithError } from "../errors";
import { DAY, MINUTE } from "../time-units";
import { createIntl } from "./intl";

export interface Zone {
  /** Minutes ahead of UTC at an instant. */
  readonly offsetAt: (time: number) => number;
}

const hostZone: Zone = {
  offsetAt(time: number): number {
    const date = new Date(time);
    const offset = Math.trunc(-date.getTimezoneOffset());
    // Old offsets have seconds. Rounding up keeps a local midnight on its own day.
    return offset >= 0 && date.getSeconds() !== date.getUTCSeconds() ? offset + 1 : offset;
  },
};

// Three days: no zone has changed its offset and changed it back within that.
const SPAN = 0x1000_0000;
const SPANS_PER_ZONE = 0x20_0000;

/** The offset throughout a span, or NaN where it changes. Asking Intl costs 30 times a hit. */
const spans = /* @__PURE__ */ new BoundedCache<number, number>(1e5);
const zones = /* @__PURE__ */ new BoundedCache<string, Zone>(500);
let zonesMade = 0;

const OFFSET = /^([+-])([01]\d|2[0-3]):?([0-5]\d)?$/;

/** The minutes of a zone that is named by its offset, as `+05:30`. Older engines do not know these. */
export function fixedOffset(name: string): number | undefined {
  const [, sign, hours, minutes = 0] = OFFSET.exec(name) ?? [];
  return sign ? (+hours! * 60 + +minutes) * (sign === "-" ? -1 : 1) || 0 : undefined;
}

function createZone(name: string): Zone {
  const fixed = fixedOffset(name);
  if (fixed !== undefined) return { offsetAt: () => fixed };
  const format = offsetFormat(name);
  const firstSpan = zonesMade++ * SPANS_PER_ZONE;
  const exactOffset = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([-−+])(\d\d):(\d\d):?(\d*)/.exec(format.format(time)) ?? [];
    return (+hours * 60 + +minutes + +seconds / 60) * (sign === "+" ? 1 : -1) || 0;
  };
  // .NET drops the seconds of an old offset in the direction of today's standard time.
  const standard = Math.min(exactOffset(Date.UTC(2040, 0)), exactOffset(Date.UTC(2040, 6)));
  const ask = (time: number): number => standard + Math.trunc(exactOffset(time) - standard);
  return {
    offsetAt(time: number): number {
      const span = Math.floor(time / SPAN);
      let offset = spans.get(firstSpan + span);
      if (offset === undefined) {
        offset = ask(span * SPAN);
        offset = spans.keep(firstSpan + span, offset === ask((span + 1) * SPAN) ? offset : NaN);
      }
      return Number.isNaN(offset) ? ask(time) : offset;
    },
  };
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  return createIntl("DateTimeFormat", "en-US", { timeZone, timeZoneName: "longOffset" });
}

const zoneNames = /* @__PURE__ */ new BoundedCache<string, boolean>(500);

export function isZoneName(name: string): boolean {
  try {
    return zoneNames.get(name) ?? zoneNames.keep(name, OFFSET.test(name) || !!offsetFormat(name));
  } catch (error) {
    if (error instanceof FormatWithError) throw error;
    return false;
  }
}

/** The zone of a name that has passed `isZoneName`; with none, the host's. */
export function zoneOf(name: string | undefined): Zone {
  if (name === undefined) return hostZone;
  return zones.get(name) ?? zones.keep(name, createZone(name));
}

/** The offset at a wall-clock time: the earlier where clocks repeat, the old one where they skip. */
export function offsetAtWall(zone: Zone, wall: number): number {
  const before = zone.offsetAt(wall - DAY);
  const after = zone.offsetAt(wall + DAY);
  const fits = (offset: number): boolean => zone.offsetAt(wall - offset * MINUTE) === offset;
  return before === after || fits(before) || !fits(after) ? before : after;
}

export function instantAtWall(zone: Zone, wall: number): number {
  return wall - offsetAtWall(zone, wall) * MINUTE;
}
