// Which segment sends which messages to the browser, in a production build.
import { relative } from "node:path";
import { positionFinder } from "../base/position";
import { exportOf, type Resolve } from "./definitions";
import type { Module } from "./module";
import type { Doubt, Project, Reach } from "./project";
import type { Routes, Segment } from "./routes";
import { mayReadSearchParams, readsSearchParams } from "./search-params";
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
  /** Each place that makes a route get more messages than it uses. */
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
    const roots: [Module, boolean][] = [[project.moduleAt(segment.file), false]];
    if (tags && routes.isOutermost(segment)) roots.push([tags, true]);
    const reach = project.reachOf(roots);
    return reach.hasMdx && mdxComponents
      ? project.reachOf([...roots, [mdxComponents, true]])
      : reach;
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
      const unfollowed = this.homeOf(segment) ? reach.doubts : [];
      const own = [...unfollowed, ...clients.flatMap((each) => spelt.get(each)?.doubts ?? [])];
      for (const doubt of own) doubts.add(doubt);
      const keys = own.length ? all : clients.flatMap((each) => byModule.get(each) ?? []);
      return [segment, new Set(keys)] as const;
    });
    return new Map(bySegment);
  }

  /** Undefined for a page whose component is a client's, and may read them or not. */
  readsSearch(segment: Segment): boolean | undefined {
    const module = this.#app.project.moduleAt(segment.file);
    const told = readsSearchParams(segment, module, this.#resolve);
    if (told !== undefined) return told;
    const holders = [module, exportOf(module, "default", this.#resolve)?.module];
    if (!holders.some((each) => each?.directive === "client")) return true;
    return [...this.#reaches.get(segment)!.clients].some(mayReadSearchParams) ? undefined : false;
  }

  /** Why no server component can take the place of a segment that knows the locale, and leave its route as it is. */
  findHindrance(segment: Segment): string | undefined {
    const { project, routes } = this.#app;
    const { isMdx, directive, ownExports, reexports } = project.moduleAt(segment.file);
    if (isMdx) return "it is MDX; import it into a page.tsx";
    if (routes.isOutermost(segment)) return undefined;
    const remedy =
      'move its component to another file, and render that from here with no "use client"';
    // Next.js reads a route's settings only where they are declared.
    if (directive === "client" && ownExports.size + reexports.length > 1) {
      return `it has other exports; ${remedy}`;
    }
    return this.readsSearch(segment) === undefined
      ? `it may or may not read searchParams; ${remedy}`
      : undefined;
  }

  /** The segment that sends this one's messages: itself, or else the nearest layout that can. */
  homeOf(segment: Segment): Segment | undefined {
    const { routes } = this.#app;
    return [segment, ...routes.layoutsAround(segment)].find(
      (each) => !routes.findObstacle(each) && !this.findHindrance(each),
    );
  }
}

export function planUnits(app: Application, all: readonly string[]): Plan {
  const { routes, hasReader } = app;
  const planner = new Planner(app);
  const doubts = new Set<Doubt>();
  const lifted: string[] = [];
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
    const hindrance =
      home !== segment && !routes.findObstacle(segment) && planner.findHindrance(segment);
    if (hindrance) {
      lifted.push(
        `${relative(".", segment.file)}: Its messages go to every route of ${relative(".", home.file)}, since ${hindrance}`,
      );
    }
    sent.set(home, new Set([...(sent.get(home) ?? []), ...keys]));
  }
  // The outermost holds the messages of all beneath it, so that what a page shows in its layout's dialog finds them.
  for (const segment of [...sent.keys()]) {
    const outermost = routes.layoutsAround(segment).find((each) => routes.isOutermost(each));
    if (outermost && !sent.has(outermost)) sent.set(outermost, new Set());
  }
  const units = Array.from(sent).flatMap(([segment, own]): Unit[] => {
    const around = hasReader ? [] : routes.layoutsAround(segment);
    const keys = new Set(
      [...own].filter((key) => !around.some((layout) => sent.get(layout)?.has(key))),
    );
    const isNeeded = keys.size > 0 || routes.isOutermost(segment);
    return isNeeded
      ? [{ segment, keys, ignoresSearch: planner.readsSearch(segment) === false }]
      : [];
  });
  return { units, notes: [...new Set(Array.from(doubts, describe)), ...lifted] };
}
