// UTC offsets in whole minutes, as .NET has them.
import { BoundedCache } from "../base/cache";
import { FormatWithError } from "../base/errors";
import { DAY, MINUTE } from "../base/time-units";
import { createIntl, intl } from "./intl";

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

export function hostZoneName(): string {
  return intl("DateTimeFormat", "en-US", {}).resolvedOptions().timeZone;
}

// Three days: no zone has changed its offset and changed it back within that.
const SPAN = 0x1000_0000;
const SPANS_PER_ZONE = 0x20_0000;

/** Where in a span the offset changes. Each question about a time between the two narrows it. */
type Change = [before: number, until: number, after: number, since: number];

/** The offset throughout a span, or its change. Asking Intl costs 30 times a hit. */
const spans = /* @__PURE__ */ new BoundedCache<number, number | Change>(1e5);
let zonesMade = 0;

const OFFSET = /^([+-])([01]\d|2[0-3]):?([0-5]\d)?$/;

/** The minutes of a zone that is named by its offset, as `+05:30`. Older engines do not know these. */
export function fixedOffset(name: string): number | undefined {
  const [, sign, hours, minutes = 0] = OFFSET.exec(name) ?? [];
  return sign ? (+hours! * 60 + +minutes) * (sign === "-" ? -1 : 1) || 0 : undefined;
}

/** `format` writes the zone's offset. */
function createZone(format: Intl.DateTimeFormat): Zone {
  const firstSpan = zonesMade++ * SPANS_PER_ZONE;
  const exactOffset = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /([-−+])(\d\d):(\d\d):?(\d*)/.exec(format.format(time)) ?? [];
    return (+hours * 60 + +minutes + +seconds / 60) * (sign === "+" ? 1 : -1) || 0;
  };
  // .NET drops the seconds of an old offset in the direction of today's standard time.
  const standard = Math.min(exactOffset(Date.UTC(2040, 0)), exactOffset(Date.UTC(2040, 6)));
  const ask = (time: number): number => standard + Math.trunc(exactOffset(time) - standard);
  const survey = (time: number): number | Change => {
    const [before, after] = [ask(time), ask(time + SPAN)];
    return before === after ? before : [before, time, after, time + SPAN];
  };
  return {
    offsetAt(time: number): number {
      const span = Math.floor(time / SPAN);
      const known =
        spans.get(firstSpan + span) ?? spans.keep(firstSpan + span, survey(span * SPAN));
      if (typeof known === "number") return known;
      const [before, until, after, since] = known;
      const offset = time <= until ? before : time >= since ? after : ask(time);
      if (offset === before && time > until) known[1] = time;
      if (offset === after && time < since) known[3] = time;
      return offset;
    },
  };
}

/** Names differ in letter case and mean one zone, so there are some hundreds of these at most. */
const zones = /* @__PURE__ */ new Map<string, Zone>();
/** False for a name that is refused. */
const zonesByName = /* @__PURE__ */ new BoundedCache<string, Zone | false>(2e4, 1e6);

function readZone(name: string): Zone | false {
  const fixed = fixedOffset(name);
  if (fixed !== undefined) return { offsetAt: () => fixed };
  const key = name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  try {
    const options = { timeZone: name, timeZoneName: "longOffset" } as const;
    if (!zones.has(key)) zones.set(key, createZone(createIntl("DateTimeFormat", "en-US", options)));
    return zones.get(key)!;
  } catch (error) {
    if (error instanceof FormatWithError) throw error;
    return false;
  }
}

function findZone(name: string): Zone | undefined {
  return (zonesByName.get(name) ?? zonesByName.keep(name, readZone(name))) || undefined;
}

export function isZoneName(name: string): boolean {
  return !!findZone(name);
}

/** The zone of a name that has passed `isZoneName`; with none, the host's. */
export function zoneOf(name: string | undefined): Zone {
  return name === undefined ? hostZone : findZone(name)!;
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
