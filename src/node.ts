export { loadCatalogue, type LoadOptions } from "./files/load-catalogue";
export { readMessages, type ReadOptions } from "./files/read-messages";
export { formatRows } from "./tables/format-rows";
