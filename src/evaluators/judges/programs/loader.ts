// Loaded with `--import` into a judge's process: TypeScript, and our own packages where none are installed.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transform } from 'sucrase';
import { bundlePath } from '../../../distribution.js';

type Context = { parentURL?: string | undefined };
type Next<Result> = (name: string, context: Context) => Result;

const PROVIDED = new Map<string, 'library' | 'judge'>([
  ['opencode-eval-action', 'library'],
  ['opencode-eval-action/judge', 'judge'],
  ['@agentv/eval', 'judge'],
]);
const HOOKS_THREAD = '?hooks';

/** What to try for an import that Node cannot resolve. TypeScript names `x.ts` as `x.js` or `x`. */
function alternatives(specifier: string, { parentURL = '' }: Context): string[] {
  const provided = PROVIDED.get(specifier);
  if (provided) return [pathToFileURL(bundlePath(provided)).href];
  if (!/^\.\.?(\/|$)/.test(specifier) || !isTypeScript(parentURL)) return [];
  if (/\.[cm]?js$/.test(specifier)) return [specifier.replace(/js$/, 'ts')];
  return ['.ts', '.js', '/index.ts', '/index.js'].map((end) => specifier + end);
}

function isTypeScript(url: string): boolean {
  return /^file:[^?#]*\.[cm]?ts($|[?#])/.test(url);
}

function resolveSync<Result>(specifier: string, context: Context, next: Next<Result>): Result {
  try {
    return next(specifier, context);
  } catch (error) {
    for (const alternative of alternatives(specifier, context)) {
      try {
        return next(alternative, context);
      } catch {
        // The first error is the one that names what the user wrote.
      }
    }
    throw error;
  }
}

export async function resolve<Result>(
  specifier: string,
  context: Context,
  next: Next<Result>,
): Promise<Result> {
  try {
    return await next(specifier, context);
  } catch (error) {
    for (const alternative of alternatives(specifier, context)) {
      try {
        return await next(alternative, context);
      } catch {
        // As above.
      }
    }
    throw error;
  }
}

export function load(url: string, context: Context, next: Next<unknown>): unknown {
  if (!isTypeScript(url)) return next(url, context);
  const filePath = fileURLToPath(url);
  const text = readFileSync(filePath, 'utf8');
  const isCommonJs =
    filePath.endsWith('.cts') ||
    (!/^\s*(import|export)\b/m.test(text) && /\b(require\(|module\.exports)/.test(text));
  const { code } = transform(text, {
    transforms: isCommonJs ? ['typescript', 'imports'] : ['typescript'],
    disableESTransforms: true,
    filePath,
  });
  return { format: isCommonJs ? 'commonjs' : 'module', source: code, shortCircuit: true };
}

interface Internals {
  registerHooks?(hooks: { resolve: typeof resolveSync; load: typeof load }): void;
  _resolveFilename(request: string, ...rest: unknown[]): string;
}

function install(): void {
  const internals = Module as unknown as Internals;
  if (internals.registerHooks) internals.registerHooks({ resolve: resolveSync, load });
  else Module.register(import.meta.url + HOOKS_THREAD);

  // Hooks cannot send `require` to a file.
  const resolveFilename = internals._resolveFilename;
  internals._resolveFilename = (request, ...rest) => {
    try {
      return resolveFilename.call(Module, request, ...rest);
    } catch (error) {
      const provided = PROVIDED.get(request);
      if (provided) return bundlePath(provided);
      throw error;
    }
  };
}

if (!import.meta.url.endsWith(HOOKS_THREAD)) install();
