// Names of zones that are unknown, or that Intl takes for another place than their author may mean.
import { resolveZone, zoneNames } from "../locale/known-codes";
import { closestTo, isSlipFor } from "../suggest";

/** These abbreviations are names of IANA's, and mean what people expect of them. */
const SOUND = /^(UTC|UCT|GMT|CET|EET|MET|WET|HST|PRC|ROC|ROK|own)$/i;

export function doubtAboutZoneName(name: string): string | undefined {
  const place = /^[a-z]{3}$/i.test(name) && !SOUND.test(name) && resolveZone(name);
  if (!place) return undefined;
  const reading = /^[EM]ST$/i.test(name) ? "a zone that has no summer time" : place;
  return `takes the abbreviation ${name} for ${reading}, and other engines may refuse it; write the zone that you mean as Area/City`;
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
