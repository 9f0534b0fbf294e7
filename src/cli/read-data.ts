import { withLineFeeds, type Decoding } from "../files/decode";
import { formatOf, JSON_FORMAT } from "../files/formats";
import { readJson } from "../files/json";
import { nameOf, wholeText } from "../files/text-stream";
import { toData } from "../files/tree";
import { readYaml } from "../files/yaml";

/** A file of JSON or YAML that a flag may name. */
export async function readData(path: string | undefined, decoding: Decoding): Promise<unknown> {
  if (path === undefined) return undefined;
  const text = withLineFeeds(await wholeText(path, decoding));
  const isJson = formatOf(path) ? formatOf(path) === JSON_FORMAT : /^\s*[[{/]/.test(text);
  const tree = (isJson ? readJson : readYaml)(text, nameOf(path));
  return tree && toData(tree);
}
