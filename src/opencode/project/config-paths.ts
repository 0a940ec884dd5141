import { homedir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { applyEdits, type Edit, visit } from 'jsonc-parser';
import { isInside, statOf } from '../../input/paths.js';
import type { ConfigFile } from './config-files.js';
import type { Layout } from './layout.js';

const PATH_LISTS = /^(instructions|skills(\.paths)?|plugins?|mcp\..+\.command)\.\d+(\.0|\.package)?$/;
const REFERENCE = /^references?\.[^.]+(\.path)?$/;
const SECRET_SECTIONS = ['provider', 'providers', 'mcp'];
const ENV_FILE = /^(-[\w-]+=)?((?:.*\/)?\.env[\w.-]*)$/;
const GLOBAL_FOLDER = /^(?:~|\{env:HOME\})\/\.config\/opencode(?=\/|$)/;

/** A `{file:…}` that leads nowhere. */
export interface MissingFile {
  written: string;
  line: number;
  /** The first key above it, such as `mcp`, and the name of the entry there, such as a server's. */
  section: string;
  owner: string;
  /** The owner stands under `mcp.servers`, as in version 2. */
  isNested: boolean;
}

export interface AnchoredConfig {
  text: string;
  /** Files from which providers and MCP servers take their keys. */
  secretFiles: string[];
  /** Each reads as an empty text. */
  missing: MissingFile[];
}

/**
 * A config file as it must read at its place in a workspace. Paths to what a workspace does not hold become
 * absolute: those that leave it, and those of files with keys.
 */
export function anchorPaths(text: string, file: ConfigFile, layout: Layout): AnchoredConfig {
  const { root, project, configDir } = layout;
  const secretFiles: string[] = [];
  const missing: MissingFile[] = [];
  const locate = (path: string, from: string): string =>
    resolve(from, path.replace(GLOBAL_FOLDER, (folder) => configDir ?? folder).replace(/^~(?=\/)/, homedir));
  const spell = (path: string, target: string, from: string, isSecret = false): string => {
    if (isSecret && statOf(target)?.isFile()) secretFiles.push(target);
    else if (isInside(root, target))
      return resolve(from, path) === target ? path : `./${relative(from, target)}`;
    return target;
  };
  const anchorListed = (value: string, key: string): string => {
    const [, flag = '', envFile] = (key.startsWith('mcp.') && ENV_FILE.exec(value)) || [];
    if (envFile) return flag + spell(envFile, locate(envFile, project), project, true);
    const isGlobal = configDir !== undefined && GLOBAL_FOLDER.test(value);
    if (REFERENCE.test(key))
      return /^(\.|~\/)/.test(value)
        ? spell(value, locate(value, dirname(file.path)), dirname(file.place))
        : value;
    if (!key.startsWith('plugin'))
      return isGlobal || /^(\.\.|~)\//.test(value) ? spell(value, locate(value, project), project) : value;
    if (!isGlobal && !/^(\.|~\/)/.test(value)) return value;
    const target = locate(value, dirname(file.path));
    // In the copy it finds its packages, and is the same plugin as the one that OpenCode finds there.
    const isCopied = configDir && (file.isGlobal || isGlobal) && isInside(configDir, target);
    const copy = isCopied ? join(project, '.opencode', relative(configDir, target)) : target;
    return spell(value, copy, dirname(file.place));
  };
  const anchorFile = (path: string, keys: string[], line: number): string => {
    const [section = '', name = '', inner = ''] = keys;
    const isNested = section === 'mcp' && name === 'servers';
    const target = locate(withVariables(path), dirname(file.path));
    if (statOf(target))
      return `{file:${spell(path, target, dirname(file.place), SECRET_SECTIONS.includes(section))}}`;
    missing.push({ written: path, line, section, owner: isNested ? inner : name, isNested });
    return '';
  };
  const edits: Edit[] = [];
  visit(text, {
    onLiteralValue(value: unknown, offset, length, line, _column, pathOf) {
      if (typeof value !== 'string') return;
      const keys = pathOf().map(String);
      const anchored =
        [PATH_LISTS, REFERENCE].some((pattern) => pattern.test(keys.join('.'))) && !value.includes('{file:')
          ? anchorListed(value, keys.join('.'))
          : value.replace(/\{file:((?:\{env:[^}]+\}|[^}])+)\}/g, (_, path: string) =>
              anchorFile(path, keys, line + 1),
            );
      if (anchored !== value) edits.push({ offset, length, content: JSON.stringify(anchored) });
    },
  });
  return { text: applyEdits(text, edits), secretFiles, missing };
}

function withVariables(path: string): string {
  return path
    .replace(/^\{env:HOME\}/, '~')
    .replace(/\{env:([^}]+)\}/g, (_, name: string) => process.env[name] ?? '');
}
