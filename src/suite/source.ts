import { dirname } from 'node:path';
import { placesOf, statOf } from '../input/paths.js';
import type { Reader } from '../input/reader.js';
import { quote } from '../input/written.js';

/** The file that a case comes from. */
export interface Source {
  reader: Reader;
  /** Absolute, as is `project`. */
  path: string;
  project: string;
  /** Gets the sources that `hidden` names, those of a case with an error too. */
  hiddenSources?: Set<string>;
}

/** A path in a case starts from its file's folder, then from each folder above it up to the project. */
export function locate(
  source: Source,
  path: string,
  kind: 'file' | 'folder' | 'file or folder',
  line: number,
): string | undefined {
  const found = placesOf(path, dirname(source.path), source.project).find((candidate) => {
    const stats = statOf(candidate);
    return stats && kind.includes(stats.isDirectory() ? 'folder' : 'file');
  });
  const places = "in the case's folder or any above it, up to the project";
  return found ?? source.reader.error(line, `There is no ${kind} ${quote(path)} ${places}.`);
}
