import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside, statOf } from '../input/paths.js';
import { secretsIn } from './cache-secrets.js';
import { type Cache, holdsCommands, userBrowsers, userCaches } from './cache-table.js';
import { namesIn } from './file-content.js';
import { followLinks } from './paths.js';
import { keyPlaces, keysIn, personalPlaces } from './private-places.js';
import { programPlaces } from './programs.js';
import { placesAtHome, TrialHome } from './trial-home.js';
import { innermost, standingIn, type Visibility, visibility } from './visibility.js';

export interface OutsideRequest {
  /** The checkout, the suite, key files and the run's own folder. */
  privatePaths: string[];
  /** What OpenCode's tools need, and what the setting `readable` names. */
  needed: string[];
  granted: string[];
  /** Variables that the user lets through. */
  allowed: string[];
  /** Folders that may hold a `node_modules` which workspaces get. */
  projects: string[];
  /** What the sandbox can do: lay a trial's writes over a cache, show a folder at another path, or only forbid. */
  means: 'layers' | 'mounts' | 'rules' | 'none';
}

/** What the trials of a run get of the machine outside their workspaces. */
export class Outside {
  readonly standing: ReturnType<typeof standingIn>;

  private constructor(
    /** Without a sandbox it holds for the file tools alone. */
    readonly view: Visibility,
    readonly home: TrialHome,
  ) {
    this.standing = standingIn(view);
  }

  static async survey(request: OutsideRequest): Promise<Outside> {
    const { privatePaths, needed, granted, allowed, projects, means } = request;
    const closed = [...privatePaths, ...keyPlaces()].map(followLinks);
    const caches = userCaches(projects);
    const shared = personalPlaces();
    const usable = caches.filter(({ path }) => {
      const real = followLinks(path);
      const holds = (place: string): boolean => isInside(real, place);
      return !shared.some(holds) && !closed.some((place) => holds(place) || isInside(place, real));
    });
    const canLay = (cache: Cache): boolean => means === 'layers' && isOwn(cache);
    const searches = usable
      .filter((cache) => canLay(cache) || (cache.sources && existsSync(cache.path)))
      .map(async (cache) => ({
        cache,
        secrets: await secretsIn({ ...cache, path: followLinks(cache.path) }),
      }));
    const programs = means === 'none' ? [] : programPlaces(closed);
    const searched = await Promise.all(searches);
    const clean = searched.flatMap(({ cache, secrets }) => (secrets ? cache : []));
    const staysEmpty = ({ bound, path }: Cache): boolean =>
      bound === true && (means === 'mounts' || (means === 'layers' && !existsSync(path)));
    const wanted = usable.filter((cache) => (clean.includes(cache) && canLay(cache)) || staysEmpty(cache));
    const rest = usable.filter((cache) => !wanted.includes(cache));
    const installed = [...userBrowsers(), ...rest.flatMap((cache) => installedIn(cache, means))];
    const sources = clean.filter((cache) => rest.includes(cache));
    const modules = sources.find(({ usual }) => usual === 'go/pkg/mod');
    const goDownloads = modules && [join(modules.path, 'cache/download')].find(existsSync);
    const shown = [...programs, ...[...installed, ...sources].map(({ path }) => path)];
    const hidden = new Set(shared);
    const folders = [...shown, ...wanted.map(({ path }) => path)].map(followLinks);
    const keys = folders.filter((path) => innermost(hidden, path) && !hidden.has(path)).flatMap(keysIn);
    const view = visibility(
      [...privatePaths, ...keys, ...searched.flatMap(({ secrets = [] }) => secrets)],
      [...needed, ...shown],
      { granted, caches: wanted.map(({ path }) => path) },
    );
    const standing = standingIn(view);
    const home = new TrialHome({
      caches,
      mounted: wanted.filter(({ path }) => view.caches.some((cache) => isInside(cache, followLinks(path)))),
      mirrored: [...installed, ...placesAtHome([...granted, ...programs])],
      isShown: (path) => standing(path) !== 'hidden',
      goDownloads,
      allowed,
    });
    return new Outside(view, home);
  }

  /** A hidden folder can have a file in it that is shown by itself. */
  hasShownIn(folder: string): boolean {
    return this.view.readable.some((path) => dirname(path) === folder && statOf(path)?.isFile());
  }

  /** A search that starts at the real path would come upon something hidden. OpenCode starts one at a file's folder. */
  searchStrays(path: string): boolean {
    const folder = statOf(path)?.isDirectory() ? path : dirname(path);
    const { hidden, withheld } = this.view;
    return (
      this.standing(folder) !== 'shown' ||
      [...hidden, ...withheld].some((place) => place !== folder && isInside(folder, place))
    );
  }
}

/** A layer cannot take over the files of an owner whom the sandbox does not know. */
function isOwn({ path }: Cache): boolean {
  const stats = statOf(path);
  return (
    stats?.isDirectory() === true && stats.uid === process.getuid?.() && stats.gid === process.getgid?.()
  );
}

/** One by one, so that a new version is installed beside them in the trial's folder. */
function installedIn(cache: Cache, means: OutsideRequest['means']): Cache[] {
  const { usual, path, programs } = cache;
  // Nothing would keep `pip install --user` from the user's own packages.
  if (!programs || holdsCommands(cache) || (means === 'none' && usual.startsWith('.local/lib/'))) return [];
  const names = namesIn(path).filter((name) => !name.startsWith('.'));
  return names.map((name) => ({ usual: join(usual, name), path: join(path, name) }));
}
