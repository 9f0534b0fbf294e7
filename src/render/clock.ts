// `$today` and `$now`.
import { nowOf } from "../formats/context";
import { walk, type BoundPath } from "../resolve/resolve";
import { dayOf, instantAt } from "../values/date-time";
import { toIsoText } from "../values/iso-text";
import type { Run } from "./types";

export function readClock({ firstKey, laterKeys }: BoundPath, run: Run): unknown {
  const now = instantAt(nowOf(run));
  const day = { ...now, time: dayOf(now, run.settings.timeZone), extent: "date" } as const;
  return walk(firstKey === "$now" ? new Date(now.time) : toIsoText(day), laterKeys, run);
}
