// Which segment sends which messages to the browser, in a production build.
import { relative } from "node:path";
import { positionFinder } from "../base/position";
import { exportOf, type Resolve } from "./definitions";
import type { Module } from "./module";
import type { Doubt, Project, Reach } from "./project";
import type { Routes, Segment } from "./routes";
import { readsSearchParams } from "./search-params";
import { findSpelt } from "./spelt-keys";

export interface Application {
  readonly project: Project;
  readonly routes: Routes;
  /** The generated `next.mjs`. */
  readonly entry: Module;
  /** The module of the default tags, which any message may render. */
  readonly tags: Module | undefined;
  /** What every MDX file renders with. */
  readonly mdxComponents: Module | undefined;
  /** Whether the option `reader` may give a page another language than the layout around it got. */
  readonly hasReader: boolean;
}

/** A segment that is wrapped, and the keys that it sends. */
export interface Unit {
  readonly segment: Segment;
  readonly keys: ReadonlySet<string>;
  readonly ignoresSearch: boolean;
}

export interface Plan {
  readonly units: readonly Unit[];
  /** Each place that makes its routes get every message. */
  readonly notes: readonly string[];
}

function describe({ module, offset, reason }: Doubt): string {
  const { line } = positionFinder(module.text)(Math.max(offset, 0));
  return `${relative(".", module.path)}:${line}: Its routes get every message, since ${reason}`;
}

class Planner {
  readonly #app: Application;
  readonly #resolve: Resolve;
  readonly #reaches = new Map<Segment, Reach>();
  readonly #clients: ReadonlySet<Module>;

  constructor(app: Application) {
    const { project, routes } = (this.#app = app);
    this.#resolve = (from, request) => project.resolve(from, request);
    for (const segment of routes.segments) this.#reaches.set(segment, this.#reachOf(segment));
    this.#clients = new Set([...this.#reaches.values()].flatMap(({ clients }) => [...clients]));
  }

  #reachOf(segment: Segment): Reach {
    const { project, routes, tags, mdxComponents } = this.#app;
    const isOutermost = routes.isOutermost(segment);
    const shared = isOutermost ? [tags, mdxComponents].filter((each) => !!each) : [];
    return project.reachOf([
      [project.moduleAt(segment.file), false],
      ...shared.map((each) => [each, true] as const),
    ]);
  }

  /** The keys that each segment's own client components spell. */
  findKeys(all: readonly string[], doubts: Set<Doubt>): Map<Segment, Set<string>> {
    const spelt = findSpelt(this.#app.project, this.#app.entry, this.#clients);
    const byModule = new Map(
      Array.from(spelt, ([module, { patterns }]) => {
        const shape = new RegExp(`^(?:${[...patterns].join("|") || "(?!)"})$`);
        return [module, all.filter((key) => shape.test(key))];
      }),
    );
    const bySegment = Array.from(this.#reaches, ([segment, reach]) => {
      const clients = [...reach.clients];
      // An import that was not followed matters only where some client component has messages.
      const unfollowed = spelt.size && !this.#isHomeless(segment) ? reach.doubts : [];
      const own = [...unfollowed, ...clients.flatMap((each) => spelt.get(each)?.doubts ?? [])];
      for (const doubt of own) doubts.add(doubt);
      const keys = own.length ? all : clients.flatMap((each) => byModule.get(each) ?? []);
      return [segment, new Set(keys)] as const;
    });
    return new Map(bySegment);
  }

  ignoresSearch({ file, kind }: Segment): boolean {
    return (
      kind === "page" &&
      readsSearchParams(this.#app.project.moduleAt(file), this.#resolve) === false
    );
  }

  /** Whether a server component can take its place, with no change to what the route does. */
  #canWrap(segment: Segment): boolean {
    const { project, routes } = this.#app;
    const module = project.moduleAt(segment.file);
    if (module.isMdx || routes.findObstacle(segment)) return false;
    if (routes.isOutermost(segment)) return true;
    const isClient = module.directive === "client";
    const hasOthers = module.ownExports.size + module.reexports.length > 1;
    // Next.js reads a route's settings only where they are declared.
    if (isClient && hasOthers) return false;
    const rendersClient =
      isClient || exportOf(module, "default", this.#resolve)?.module.directive === "client";
    return (
      segment.kind !== "page" ||
      !rendersClient ||
      readsSearchParams(module, this.#resolve) !== undefined
    );
  }

  /** The segment that sends this one's messages: itself, or else the nearest layout that can. */
  homeOf(segment: Segment): Segment | undefined {
    return [segment, ...this.#app.routes.layoutsAround(segment)].find((each) =>
      this.#canWrap(each),
    );
  }

  #isHomeless(segment: Segment): boolean {
    return !this.homeOf(segment);
  }
}

export function planUnits(app: Application, all: readonly string[]): Plan {
  const { routes, hasReader } = app;
  const planner = new Planner(app);
  const doubts = new Set<Doubt>();
  const sent = new Map<Segment, Set<string>>();
  for (const [segment, keys] of planner.findKeys(all, doubts)) {
    if (!keys.size) continue;
    const home = planner.homeOf(segment);
    if (!home) {
      const reason = routes.findObstacle(segment) ?? "it has no layout; add one";
      throw new Error(
        `${relative(".", segment.file)} renders a component that calls useMessages, but ${reason}`,
      );
    }
    sent.set(home, new Set([...(sent.get(home) ?? []), ...keys]));
  }
  // The outermost holds the messages of all beneath it, so that what a page shows in its layout's dialog finds them.
  for (const segment of sent.size ? [...sent.keys()] : []) {
    const outermost = routes.layoutsAround(segment).find((each) => routes.isOutermost(each));
    if (outermost && !sent.has(outermost)) sent.set(outermost, new Set());
  }
  const units = Array.from(sent).flatMap(([segment, own]): Unit[] => {
    const around = hasReader ? [] : routes.layoutsAround(segment);
    const keys = new Set(
      [...own].filter((key) => !around.some((layout) => sent.get(layout)?.has(key))),
    );
    const isNeeded = keys.size > 0 || routes.isOutermost(segment);
    return isNeeded ? [{ segment, keys, ignoresSearch: planner.ignoresSearch(segment) }] : [];
  });
  return { units, notes: [...new Set(Array.from(doubts, describe))] };
}
