// UTC offsets in whole minutes, as .NET has them.
import { BoundedCache } from "../../cache";
import { DAY } from "./clock";

export interface Zone {
  /** Undefined for the host's zone. */
  readonly name: string | undefined;
  /** Minutes ahead of UTC at an instant. */
  readonly offsetAt: (time: number) => number;
}

export const MINUTE = 6e4;

export const hostZone: Zone = {
  name: undefined,
  offsetAt(time: number): number {
    const date = new Date(time);
    const offset = Math.trunc(-date.getTimezoneOffset());
    // Old offsets have seconds. Rounding up keeps a local midnight on its own day.
    return offset >= 0 && date.getSeconds() !== date.getUTCSeconds() ? offset + 1 : offset;
  },
};

// Three days: no zone has changed its offset and changed it back within that.
const SPAN = 2 ** 28;
const SPANS_PER_ZONE = 2 ** 21;

/** The offset throughout a span, or NaN where it changes. Asking Intl costs 30 times a hit. */
const spans = /* @__PURE__ */ new BoundedCache<number, number>(1e5);
const zones = /* @__PURE__ */ new BoundedCache<string, Zone>(500);
let zonesMade = 0;

function createZone(name: string): Zone {
  const format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" });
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
    name,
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

export function findZone(name: string): Zone | undefined {
  try {
    return zones.get(name) ?? zones.keep(name, createZone(name));
  } catch {
    return undefined;
  }
}

/** The offset at a wall-clock time: the earlier where clocks repeat, the old one where they skip. */
export function offsetAtWall(zone: Zone, wall: number): number {
  const before = zone.offsetAt(wall - DAY);
  const after = zone.offsetAt(wall + DAY);
  const fits = (offset: number): boolean => zone.offsetAt(wall - offset * MINUTE) === offset;
  return before === after || fits(before) || !fits(after) ? before : after;
}
