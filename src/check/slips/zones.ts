// Names of zones that are unknown, or that Intl takes for another place than their author may mean.
import { closestTo, isSlipFor } from "../../base/suggest";
import { resolveZone, zoneNames } from "../../locale/known-codes";
import { isZoneName, zoneOf } from "../../locale/zone";
import type { PlaceholderNode } from "../../parse/nodes";
import { diagnose, type Found } from "../diagnostic";

/** These abbreviations are names of IANA's, and mean what people expect of them. */
const SOUND = /^(UTC|UCT|GMT|CET|EET|MET|WET|HST|PRC|ROC|ROK|own)$/i;

export function slipInZoneName(format: string, name: string): Found {
  const place = /^[a-z]{3}$/i.test(name) && !SOUND.test(name) && resolveZone(name);
  if (!place) return undefined;
  const zone = /^[EM]ST$/i.test(name) ? "a zone that has no summer time" : place;
  return diagnose("zone-abbreviation", { format, name, zone });
}

/** The zone that a date has when it reaches a pattern: a name, a placeholder, or the host's. */
export type Zone = string | PlaceholderNode | undefined;

/** A zone from the data may be UTC. So may the host's, since the check may run on another machine than the render. */
export function mayBeUtc(name: Zone): boolean {
  if (typeof name !== "string") return true;
  return isZoneName(name) && [0, 6].every((month) => !zoneOf(name).offsetAt(Date.UTC(2030, month)));
}

/** A name may be a city alone, and misspelt. */
export function remedyForZone(name: string): string {
  const cityOf = (zone: string): string => zone.slice(zone.lastIndexOf("/") + 1).toLowerCase();
  const wanted = cityOf(name).replaceAll(" ", "_");
  const zones = zoneNames();
  const cities = zones.map(cityOf);
  const city = cities.includes(wanted) ? wanted : closestTo(wanted, cities);
  const zone = city && isSlipFor(wanted, city) && zones[cities.indexOf(city)];
  return zone ? `; did you mean zone(${zone})?` : "; a zone's name has the form Area/City";
}
