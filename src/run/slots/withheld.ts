import { relative } from 'node:path';
import { isInside } from '../../input/paths.js';
import type { AnswerKey } from '../../suite/answer-key.js';
import { resultFolders } from '../../workspace/listing.js';
import { ancestorsOf, followLinks } from '../../workspace/paths.js';
import type { Layer } from '../../workspace/template.js';

/** What workspaces do not get. All paths that it is given are absolute. */
export class Withheld {
  readonly suiteFolders: string[];
  private readonly privatePaths: Set<string>;
  private readonly hiddenSources: Set<string>;
  private readonly workFolders: string[];

  constructor(privatePaths: readonly string[], suite: AnswerKey) {
    const bothNames = (paths: readonly string[]): string[] =>
      paths.flatMap((path) => [path, followLinks(path)]);
    this.privatePaths = new Set(bothNames(privatePaths));
    this.hiddenSources = new Set(bothNames(suite.hiddenSources));
    this.suiteFolders = [...new Set(bothNames(suite.folders))];
    this.workFolders = bothNames(suite.workFolders);
  }

  /** The layer as a workspace gets it. */
  from(layer: Layer, named: readonly string[]): Layer {
    return this.withoutSuite(this.withoutPrivate(layer), named);
  }

  withoutPrivate(layer: Layer): Layer {
    const results = new Set(resultFolders(layer.files));
    const isPrivate = (part: string): boolean =>
      results.has(part) ||
      `/${part}`.endsWith('/eval-results') ||
      this.privatePaths.has(`${layer.root}/${part}`);
    const isPublic = (path: string): boolean => ![...ancestorsOf(path).slice(1), path].some(isPrivate);
    return { ...filtered(layer, isPublic), secrets: this.privatePaths };
  }

  /** Of a suite's folder only that stays which the layer's root, or a `named` path, asks for from inside it. */
  withoutSuite(layer: Layer, named: readonly string[]): Layer {
    const asked = [layer.root, ...named, ...this.workFolders];
    const folders = this.suiteFolders
      .filter((folder) => isInside(layer.root, folder) && folder !== layer.root)
      .map((folder) => ({
        folder: relative(layer.root, folder),
        shown: asked.filter((path) => isInside(folder, path)).map((path) => relative(layer.root, path)),
      }));
    return filtered(layer, (path) =>
      folders.every(
        ({ folder, shown }) => !isInside(folder, path) || shown.some((each) => isInside(each, path)),
      ),
    );
  }

  /** It lies in the suite's folder, or some case hides it. */
  keepsBack(path: string): boolean {
    return this.suiteFolders.some((folder) => isInside(folder, path)) || this.isHiddenSource(path);
  }

  isHiddenSource(path: string): boolean {
    return upFrom(path).some((part) => this.hiddenSources.has(part));
  }

  /** A case file, a judge, a result or a key, which no check gets either. */
  isSecret(path: string): boolean {
    return [path, followLinks(path)]
      .flatMap(upFrom)
      .some((part) => this.privatePaths.has(part) && !this.hiddenSources.has(part));
  }
}

function upFrom(path: string): string[] {
  return [...ancestorsOf(path), path];
}

function filtered(layer: Layer, keeps: (path: string) => boolean): Layer {
  return { ...layer, files: layer.files.filter(keeps), dependencies: layer.dependencies.filter(keeps) };
}
