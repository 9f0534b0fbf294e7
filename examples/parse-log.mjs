import { readFileSync } from "node:fs";
import { compileMatcher, formatWith } from "format-with";

const request = compileMatcher(
  '<Ip> - <User> [<At:dd/MMM/yyyy:HH:mm:ss zzz>] "<Method> <Path> <Protocol>" <Status:0> <Bytes:0|default("-")>',
);

for (const line of readFileSync(new URL("access.log", import.meta.url), "utf8").split(/\r?\n/)) {
  const data = request.match(line);
  if (data) console.log(formatWith("<At:u> <Status> <Path,-12><Bytes,6:N0|default(none)>", data));
}
