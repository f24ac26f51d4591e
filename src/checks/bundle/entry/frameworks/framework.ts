import type { Side } from '../../../../sides/side.ts';
import type { Context } from '../../../../system/context.ts';

export interface Route {
  route: string;
  /** Where its HTML is, or would be. Like `files`, this is relative to the build's folder. */
  html: string;
  files: string[];
}

/** A framework that writes no HTML for a route that it renders on demand. Its manifests tell what every route loads. */
export interface ServerFramework {
  /** The folder of a build that holds the prerendered pages. */
  pages: string;
  /** Files that all its builds have. */
  marks: string[];
  /** The route of a prerendered page, given its path in the build's folder. */
  routeOf(html: string): string | undefined;
  /** A route may be given several times, with a part of its files each time. */
  routes(build: string, side: Side, context: Context): Promise<Route[]>;
}

export const MOST_MANIFEST_BYTES = 200e6;
