// Builds dist/ from src/. Name bundles as arguments to build only those. BUNDLE_INTO names another folder.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { execaSync } from 'execa';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

const DIST = process.env.BUNDLE_INTO ?? 'dist';
const ENTRIES = {
  action: 'action/main.js',
  cli: 'cli/main.js',
  library: 'index.js',
  judge: 'sdk/index.js',
  plugin: 'opencode/v1/plugin.js',
  'plugin-v2': 'opencode/v2/plugin.js',
  loader: 'evaluators/judges/programs/loader.js',
  'module-host': 'evaluators/judges/programs/module-host.js',
  page: 'report/page/main.js',
};

function write(path, content, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

// One pass without type checks is many times faster than ncc's own compilation of each bundle.
function transpile(folder) {
  const compilerOptions = { target: 'ES2023', module: 'ESNext', verbatimModuleSyntax: true };
  for (const file of globSync('**/*.ts', { cwd: 'src' })) {
    const { outputText } = ts.transpileModule(readFileSync(join('src', file), 'utf8'), { compilerOptions });
    write(join(folder, file.replace(/ts$/, 'js')), outputText);
  }
}

// Node loads a file that is all ASCII faster, and the CLI is started again and again while a case is written.
function inAscii(code) {
  // In these places an escape would mean something else.
  if (/String\.raw|\\\P{ASCII}/u.test(code)) return code;
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function bundle(name, folder) {
  // ncc takes paths in our code for assets, and would search the whole repository for each.
  const filterAssetBase = resolve(folder);
  const options = { cache: false, quiet: true, license: 'licenses.txt', esm: true, filterAssetBase };
  const { code, assets } = await ncc(resolve(folder, ENTRIES[name]), options);
  rmSync(join(DIST, name), { recursive: true, force: true });
  for (const [file, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    const content = name === 'cli' && file.endsWith('.js') ? inAscii(String(source)) : source;
    write(join(DIST, name, file), content, file === 'index.js' && code.startsWith('#!') ? 0o755 : 0o644);
  }
  if (name === 'page') write(join(DIST, 'page/index.css'), pageStyles());
}

function pageStyles() {
  const files = globSync('src/report/page/styles/*.css').sort();
  return files.map((file) => readFileSync(file, 'utf8')).join('\n');
}

const named = process.argv.slice(2);
mkdirSync('build', { recursive: true });
// Module ids come from paths, so the full build needs a fixed folder to be reproducible.
const folder = named.length > 0 ? mkdtempSync('build/part-') : 'build/src';
if (named.length === 0) rmSync(DIST, { recursive: true, force: true });
try {
  transpile(folder);
  for (const name of named.length > 0 ? named : Object.keys(ENTRIES)) await bundle(name, folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
if (named.length === 0)
  execaSync('tsc', ['-p', 'tsconfig.types.json', '--outDir', join(DIST, 'types')], {
    preferLocal: true,
    stdio: 'inherit',
  });
