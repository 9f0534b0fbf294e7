import { zoneOf } from "../../locale/zone";
import { asMoment } from "../../values/moment";
import type { DatesFeature } from "../features";
import { formatDate } from "./format-date";
import { dateLayout } from "./layout";

export const datesFeature: DatesFeature = {
  name: "dates",
  format(value, pattern, { settings }) {
    const moment = asMoment(value);
    return (
      moment && formatDate(moment, dateLayout(pattern, settings.locale), zoneOf(settings.timeZone))
    );
  },
};
