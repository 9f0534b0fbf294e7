// The parsers of message files, each loaded when its kind of file is first read. The build keeps
// this file CommonJS, where Node and every bundler know what a late `require` means. The names
// are mapped under "imports" in package.json.
import type * as Xml from "@rgrove/parse-xml";
import type * as Jsonc from "jsonc-parser";
import type * as Po from "pofile-ts" with { "resolution-mode": "import" };
import type * as Yaml from "yaml";

export function loadJsonc(): typeof Jsonc {
  return require("#jsonc") as typeof Jsonc;
}

export function loadPo(): Pick<typeof Po, "createItem" | "parsePo" | "stringifyPo"> {
  return require("#po") as typeof Po;
}

export function loadXml(): typeof Xml {
  return require("#xml") as typeof Xml;
}

export function loadYaml(): typeof Yaml {
  return require("#yaml") as typeof Yaml;
}
