import { dirname, join, relative, resolve } from 'node:path';
import { neededObservations } from '../../evaluators/lookup.js';
import { flattened, invocationsOf } from '../../evaluators/queries/invocations.js';
import { isInside, placesOf, statOf } from '../../input/paths.js';
import type { Case } from '../../suite/case.js';
import { isGlob, matchesPath, shellPath } from '../../timeline/paths.js';
import { contentOf, entryAt } from '../../workspace/file-content.js';
import { type Listing, listFolder } from '../../workspace/listing.js';
import { ancestorsOf, followLinks } from '../../workspace/paths.js';
import type { Placements } from '../../workspace/put-files.js';
import type { Template } from '../../workspace/template.js';
import type { Templates } from './templates.js';
import type { Withheld } from './withheld.js';

/** The files that a workspace holds only while the agent is not at work. */
export interface CaseFiles {
  /** What `setup` names of the suite's folder. */
  lent: Placements;
  /** The case's `hidden`, and what its commands name of the suite's folder. */
  hidden: Placements;
}

const SCRIPT = /\.(?:[cm]?[jt]sx?|py|rb|pl|php|go|(?:ba|z)?sh|bats)$/;
const ENDINGS = ['', '.js', '.mjs', '.cjs', '.ts', '.json', '.py', '.rb'];
const PYTHON_FILES = ['__init__.py', 'conftest.py', 'pytest.ini'];
const MAX_SCRIPT_BYTES = 200_000;

export async function caseFilesOf(
  testCase: Case,
  template: Template,
  templates: Templates,
): Promise<CaseFiles> {
  const { setup = [], hidden = {}, env = {}, files, evaluators } = testCase;
  const { commands } = neededObservations(evaluators);
  const own = Object.entries(hidden).flatMap(([path, from]) =>
    filesAt(from)
      .filter((file) => !templates.withheld.isSecret(file))
      .map((file) => [join(path, relative(from, file)), file] as const),
  );
  if (setup.length + commands.length === 0) return { lent: {}, hidden: Object.fromEntries(own) };
  const { withheld, layout } = templates;
  const absent = absentFrom(template, await templates.checkoutFiles(), layout.root, withheld);
  const named = (lines: string[], placed: Placements, reserved: string[]): Placements =>
    new Search({ project: layout.project, template, files, placed, reserved, absent, withheld }).namedBy(
      lines.map((line) => line.replace(/\$\{?(\w+)\}?/g, (written, name) => env[name] ?? written)),
    );
  const placed = Object.fromEntries(own);
  const checks = { ...named(commands, placed, []), ...placed };
  return { lent: named(setup, {}, Object.values(checks)), hidden: checks };
}

function filesAt(path: string): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  const { files, dependencies } = listFolder(path);
  return [...files, ...dependencies].map((file) => join(path, file)).filter((file) => statOf(file));
}

const absentByTemplate = new WeakMap<Template, Listing>();

/** What the template would hold if the suite were the agent's, by absolute paths. */
function absentFrom(template: Template, checkout: Listing, root: string, withheld: Withheld): Listing {
  const absent = (paths: string[]): string[] =>
    paths
      .filter((path) => !template.files.has(path) && !template.dependencies.has(path))
      .map((path) => join(root, path))
      .filter((path) => withheld.keepsBack(path))
      .filter((path) => statOf(path) && !withheld.isSecret(path));
  const listing = absentByTemplate.get(template) ?? {
    files: absent(checkout.files),
    dependencies: absent(checkout.dependencies),
  };
  absentByTemplate.set(template, listing);
  return listing;
}

interface SearchRequest {
  project: string;
  template: Template;
  /** The case's own. */
  files: Record<string, string>;
  placed: Placements;
  /** No script brings these along for lying beside it. */
  reserved: string[];
  absent: Listing;
  withheld: Withheld;
}

/** Finds what command lines need of the suite's folder. A path is absolute, as if the project were the workspace. */
class Search {
  private readonly found = new Set<string>();
  private readonly scripts = new Set<string>();

  constructor(private readonly request: SearchRequest) {}

  namedBy(lines: string[]): Placements {
    const { project, absent, files } = this.request;
    if (absent.files.length === 0) return {};
    for (const line of lines) {
      const invocations = invocationsOf(line, (path) => this.read(resolve(project, path)));
      for (const { command, script } of flattened(invocations)) {
        const { name, args, inputs, directory, document = '' } = command;
        // An argument may be code, or hold a path after `=`. What is only printed is not needed.
        const words = /^(?:echo|printf)$/.test(name) ? [] : [...args, ...inputs];
        const inner = [...words, document].flatMap(pathsIn).filter((word) => word.includes('/'));
        const module =
          /^python/.test(name) && args.includes('-m') && args[args.indexOf('-m') + 1]?.replaceAll('.', '/');
        const paths = [...words, ...inner, ...(module ? [module, `${module}.py`] : [])].map((word) =>
          shellPath(word, directory),
        );
        for (const path of [...paths, script ?? []].flat()) this.take(resolve(project, path));
        if (script !== undefined) this.scripts.add(resolve(project, script));
      }
      for (const word of pathsIn(line)) if (word.includes('/')) this.take(resolve(project, word));
    }
    for (const script of this.scripts) this.follow(script);
    // Python reads these in the folders above a file.
    for (const folder of new Set([...this.found].filter((file) => file.endsWith('.py')).flatMap(ancestorsOf)))
      for (const name of PYTHON_FILES) this.take(join(folder, name));
    for (const script of [...this.scripts].filter((file) => file.endsWith('/conftest.py')))
      this.follow(script);
    const installs = absent.dependencies.filter((folder) =>
      [...this.found].some((file) => isInside(dirname(folder), file)),
    );
    const entries = [...this.found, ...installs].map((path) => [relative(project, path), path] as const);
    return Object.fromEntries(entries.filter(([path]) => !Object.hasOwn(files, path)));
  }

  /** A file, a folder or a glob. One that starts above the suite's folder, as `.` does, does not name it. */
  private take(path: string, wanted: (file: string) => boolean = () => true): void {
    const { absent, withheld } = this.request;
    if (!withheld.keepsBack(path)) return;
    const matches = isGlob(path) ? [path, `${path}/**`].map(matchesPath) : [];
    for (const file of absent.files) {
      if (!(isInside(path, file) || matches.some((glob) => glob(file))) || !wanted(file)) continue;
      this.found.add(file);
      if (SCRIPT.test(file) && (file === path || matches.length > 0)) this.scripts.add(file);
    }
  }

  /** A script may use any file beside it, and those that its text names. */
  private follow(script: string): void {
    const { project, reserved, withheld } = this.request;
    const folder = dirname(script);
    const isTop = withheld.suiteFolders.includes(folder);
    if (this.found.has(script))
      this.take(
        folder,
        (file) =>
          !withheld.isHiddenSource(file) && !reserved.includes(file) && (!isTop || dirname(file) === folder),
      );
    const text = this.read(script)?.replace(/^\s*(?:#|\/\/).*/gm, '') ?? '';
    const modules = [...text.matchAll(/^\s*(?:from|import) (\w[\w.]*)/gm)].map(([, name = '']) =>
      name.replaceAll('.', '/'),
    );
    const quoted = [...text.matchAll(/['"`]([\w.-]+)['"`]/g)].map(([, word = '']) => word);
    const words = new Set([...pathsIn(text).filter((word) => /[./]/.test(word)), ...quoted, ...modules]);
    for (const word of words) {
      const places = placesOf(word.replace(/^\//, ''), folder, project);
      const path = places
        .filter((place) => withheld.suiteFolders.some((suite) => isInside(suite, place)))
        .flatMap((place) => [...ENDINGS.map((ending) => place + ending), place.replace(/js$/, 'ts')])
        .find((place) => entryAt(place));
      if (path !== undefined && !isInside(path, script) && !withheld.suiteFolders.includes(path))
        this.take(path);
    }
  }

  private read(path: string): string | undefined {
    const { project, template, files, placed, absent } = this.request;
    const name = relative(project, path);
    if (Object.hasOwn(files, name) && !Object.hasOwn(placed, name)) return files[name];
    const inTemplate = template.files.has(join(template.start, name));
    const source = Object.hasOwn(placed, name)
      ? placed[name]
      : inTemplate
        ? join(template.directory, template.start, name)
        : absent.files.find((file) => file === path);
    return source && contentOf(followLinks(source), MAX_SCRIPT_BYTES)?.text;
  }
}

/** What may be paths in a text. A variable before one is left out. */
function pathsIn(text: string): string[] {
  return (text.replace(/\$\{?\w+\}?"?\//g, ' ').match(/[\w./@*-]+/g) ?? []).filter((word) => /\w/.test(word));
}

/** A file of the suite's folder that the text names, and that the case's workspace lacks. */
export function missedIn(
  text: string,
  { files }: Case,
  template: Template,
  { layout, withheld }: Templates,
): string | undefined {
  return pathsIn(text)
    .map((word) => word.replace(/^@|\.$/g, ''))
    .filter(
      (path) =>
        path.includes('/') &&
        !Object.hasOwn(files, path) &&
        !entryAt(join(template.directory, template.start, path)),
    )
    .find(
      (path) => withheld.keepsBack(resolve(layout.project, path)) && statOf(resolve(layout.project, path)),
    );
}
