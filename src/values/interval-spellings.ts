// Intervals as PostgreSQL's output styles spell them, put into ISO 8601.

/** `postgres`: `1 year 2 mons -3 days +04:05:06`. Each field has its own sign. */
const POSTGRES =
  /^(?=[-+]?\d+ [ymd])(?:([-+]?\d+) years? ?)?(?:([-+]?\d+) mons? ?)?(?:([-+]?\d+) days?,? ?)?(?:([-+]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?))?$/;
/** `sql_standard`, where the signs differ: `+1-2 -3 +4:05:06`. */
const SQL_MIXED = /^([-+])(\d+)-(\d+) ([-+]\d+) ([-+])(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
/** `sql_standard`, where one sign is for all: `-3 4:05:06`. */
const SQL = /^([-+]?)(\d+) (\d\d?):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
/** `postgres_verbose`: `@ 3 days -4 hours ago`. */
const VERBOSE =
  /^@(?= -?\d)(?: 0|(?: (-?\d+) years?)?(?: (-?\d+) mons?)?(?: (-?\d+) days?)?(?: (-?\d+) hours?)?(?: (-?\d+) mins?)?(?: (-?[\d.]+) secs?)?)( ago)?$/;

type Fields = readonly (string | undefined)[];

/** The fields go from years to seconds. */
function toIso(sign: string, fields: Fields): string {
  const [years, months, days, ...time] = [..."YMDHMS"].map(
    (letter, index) => `${fields[index] ?? 0}${letter}`,
  );
  return `${sign}P${years}${months}${days}T${time.join("")}`.replaceAll("+", "");
}

function signed(sign: string | undefined, fields: Fields): Fields {
  return fields.map((field) => field && sign + field);
}

/** Undefined for other text. `2 years` is left as well: people write it too, and it has no fixed length. */
export function respellInterval(text: string): string | undefined {
  const plain = /^\d+ years?$/.test(text) ? null : POSTGRES.exec(text);
  if (plain) return toIso("", [...plain.slice(1, 4), ...signed(plain[4], plain.slice(5))]);
  const verbose = VERBOSE.exec(text);
  if (verbose) return toIso(verbose[7] ? "-" : "", verbose.slice(1, 7));
  const sql = SQL.exec(text);
  if (sql) return toIso(sql[1]!, ["0", "0", ...sql.slice(2)]);
  const mixed = SQL_MIXED.exec(text);
  if (!mixed) return undefined;
  const [yearAndMonth, time] = [mixed.slice(2, 4), mixed.slice(6)];
  return toIso("", [...signed(mixed[1], yearAndMonth), mixed[4], ...signed(mixed[5], time)]);
}

/** Whether people write this interval too, as `3 days`. A format that is not for durations lets it pass. */
export function isAlsoProse(text: string): boolean {
  return /^\d+ days?$/.test(text.trim());
}
