import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { isInside } from '../input/paths.js';
import { followLinks, linksOnTheWay } from './paths.js';
import { keyPlaces, personalPlaces, runnerFiles } from './private-places.js';

/** What the shell must not read, and what it may read inside those places. All else is read-only. */
export interface Visibility {
  hidden: string[];
  readable: string[];
  /** Private places inside readable ones and caches, and those that do not exist yet. */
  withheld: string[];
  /** Links in hidden places that lead to readable ones, as version managers put on `PATH`. Each with its target. */
  links: [string, string][];
  /** Folders that it may read, and whose changes stay in the trial. */
  caches: string[];
}

export interface Wishes {
  /** What the user has named. Unlike the rest, it may hold private places. */
  granted?: string[];
  caches?: string[];
}

/** Hides the given paths, the home and temporary folders, keys, the runner's files and the machine's sockets. */
export function visibility(
  privatePaths: string[],
  readablePaths: string[],
  { granted = [], caches: wantedCaches = [] }: Wishes = {},
): Visibility {
  const real = (paths: string[]): string[] => [...new Set(paths.map(followLinks))];
  const personal = personalPlaces();
  const secret = real([...privatePaths, ...keyPlaces(), ...runnerFiles()]);
  const all = new Set([...personal, ...secret].filter((path) => path !== '/'));
  const existing = new Set([...all].filter(existsSync));
  const wanted = readablePaths.filter(existsSync);
  const needed = real(wanted).filter(
    (path) => innermost(existing, path) && !all.has(path) && !personal.some((place) => isInside(path, place)),
  );
  const shown = new Set([...needed, ...real(granted)]);
  // A mount point can be made only in a hidden place, and in another cache none is needed.
  const isMountable = (path: string): boolean =>
    existsSync(path) || (innermost(existing, path) !== undefined && !innermost(shown, path));
  const shownCaches = new Set(real(wantedCaches).filter(isMountable));
  for (const cache of shownCaches) shown.add(cache);
  const rules = new Set([...all, ...shown]);
  const isShown = (path: string): boolean => shown.has(`${innermost(rules, path)}`);
  const caches = [...shownCaches].filter((path) => !innermost(shownCaches, dirname(path)));
  const isCovered = (path: string): boolean => {
    const rule = innermost(rules, dirname(path));
    return rule !== undefined && !shown.has(rule);
  };
  const closed = [...all].filter((path) => shown.has(path) || !isCovered(path));
  const hidden = closed.filter((path) => existing.has(path) && !innermost(rules, dirname(path)));
  const ways = [...wanted, ...granted, ...wantedCaches].flatMap(linksOnTheWay);
  return {
    hidden,
    readable: [...shown].filter(
      (path) => !innermost(shownCaches, path) && (all.has(path) || !isShown(dirname(path))),
    ),
    withheld: closed.filter((path) => !hidden.includes(path) && !shown.has(path)),
    links: [...new Map(ways)].filter(([path]) => isCovered(path)),
    caches,
  };
}

/** What a view makes of a real path. The innermost place that holds it decides; `open` is the rest of the machine. */
export function standingIn(view: Visibility): (path: string) => 'shown' | 'hidden' | 'open' {
  const shown = new Set([...view.readable, ...view.caches]);
  const rules = new Set([...view.hidden, ...view.withheld, ...shown]);
  return (path) => {
    const rule = innermost(rules, path);
    if (rule === undefined) return 'open';
    return shown.has(rule) ? 'shown' : 'hidden';
  };
}

/** The nearest of the places that holds the path, or is it. */
export function innermost(places: ReadonlySet<string>, path: string): string | undefined {
  for (let place = path; place !== dirname(place); place = dirname(place))
    if (places.has(place)) return place;
  return undefined;
}
