import { BoundedCache } from "../cache";

const instances = /* @__PURE__ */ new BoundedCache<string, unknown>(300);

/** An `Intl` object, built once for these arguments. */
export function intl<Options, Instance>(
  Kind: new (tag: string, options: Options) => Instance,
  tag: string,
  options: NoInfer<Options>,
): Instance {
  const key = Kind.name + tag + JSON.stringify(options);
  return (instances.get(key) ?? instances.keep(key, new Kind(tag, options))) as Instance;
}
