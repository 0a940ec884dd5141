import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { namesIn } from './file-content.js';
import { followLinks, isDependencyFolder } from './paths.js';

const PROGRAM_FOLDERS = ['bin', 'sbin', 'libexec', 'condabin'];
/** Code, wherever it lies. Other neighbours, as in `~/.cargo`, can hold credentials. */
const CODE = /^(lib|lib64|libexec|node_modules|package\.json|pyvenv\.cfg)$/;
const TOOLCHAIN = /^(s?bin|include|share|conf|boot|jmods|jre|release)$/;
/** What else an installation needs that has the file or folder. */
const KINDS = {
  'pkg/tool': /^(pkg|src|api|misc|VERSION|go\.env)$/,
  'conda-meta': /^(conda-meta|condabin|etc|ssl|.*-conda-.*)$/,
  Cellar: /^(Cellar|opt|etc|Homebrew|Library)$/,
};
/** Below the home folder: a folder that an installer made for one program, or for one version of it. */
const OWN_FOLDER = /^\.local\/(share|opt|lib)\/[^/]+\/.|^\.local\/opt\/.|^\.(?!local\/|config\/)[^/]+\/./;

/** Finds what the programs in a folder need beside them. `places` are the hidden folders that all sorts share. */
export class Installations {
  private readonly home = followLinks(homedir());
  /** No program has one of these to itself. */
  readonly shared: Set<string>;
  private readonly runners = ['RUNNER_TEMP', 'RUNNER_TOOL_CACHE'].flatMap((name) =>
    process.env[name] ? followLinks(`${process.env[name]}`) : [],
  );

  constructor(places: string[]) {
    const usual = ['.local/share', '.config', '.cache'].map((name) => join(this.home, name));
    this.shared = new Set([...places, ...usual]);
  }

  /** `folder` is a real path. It is among the result when all of it is a program's. */
  around(folder: string): string[] {
    const packages = /^.*?\/(node_modules|\.pnpm)(?=\/|$)/.exec(folder)?.[0];
    if (packages) return [packages];
    if (this.shared.has(folder)) return [];
    const isBin = PROGRAM_FOLDERS.includes(basename(folder));
    const prefix = isBin ? dirname(folder) : folder;
    // Beside `~/bin` or a checkout's `bin` lie the user's own sources.
    if (this.shared.has(prefix)) return [];
    const names = namesIn(prefix);
    const parts = (...patterns: RegExp[]): string[] =>
      names.filter((name) => patterns.some((each) => each.test(name))).map((name) => join(prefix, name));
    const kinds = Object.entries(KINDS).flatMap(([mark, kind]) =>
      existsSync(join(prefix, mark)) ? kind : [],
    );
    if (kinds.length > 0) return parts(CODE, TOOLCHAIN, ...kinds);
    if (prefix === join(this.home, '.local')) return parts(CODE, /^include$/);
    if (names.some((name) => /^\.(git|hg|env.*)$/.test(name))) return parts(CODE);
    if (isBin && (names.includes('pyvenv.cfg') || isDependencyFolder(prefix))) return [prefix];
    if (isBin) return parts(CODE, TOOLCHAIN);
    return this.isInstalled(folder) ? [folder] : parts(CODE);
  }

  private isInstalled(folder: string): boolean {
    return (
      OWN_FOLDER.test(relative(this.home, folder).replace(/^\.\.\/.*/, '')) ||
      this.runners.some((place) => folder.startsWith(`${place}/`))
    );
  }
}
