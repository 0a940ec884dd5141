import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { applyEdits, type Edit, visit } from 'jsonc-parser';
import { isInside, statOf } from '../../input/paths.js';

const PATH_LISTS = /^(instructions|skills\.paths|plugin|mcp\..+\.command)\.\d+(\.0)?$/;
const ENV_FILE = /^(-[\w-]+=)?((?:.*\/)?\.env[\w.-]*)$/;

export interface AnchoredConfig {
  text: string;
  /** Files from which providers and MCP servers take their keys. */
  secretFiles: string[];
}

/**
 * A config file as it must read in a workspace. Paths to what a workspace does not hold become absolute:
 * those that leave the project, and those of files with keys. `folder` holds the file.
 */
export function anchorPaths(text: string, folder: string, project: string): AnchoredConfig {
  const secretFiles: string[] = [];
  const anchor = (path: string, from: string, isSecret: boolean): string => {
    const target = resolve(from, path.replace(/^~(?=\/)/, homedir));
    if (isSecret && statOf(target)?.isFile()) secretFiles.push(target);
    else if (isInside(project, target)) return path;
    return target;
  };
  const anchorText = (value: string, key: string): string => {
    const [, flag = '', envFile] = (key.startsWith('mcp.') && ENV_FILE.exec(value)) || [];
    if (PATH_LISTS.test(key) && !value.includes('{file:')) {
      if (envFile) return flag + anchor(envFile, project, true);
      if (/^(\.\.|~)\//.test(value)) return anchor(value, key.startsWith('plugin') ? folder : project, false);
    }
    const isSecret = /^(provider|mcp)\./.test(key);
    return value.replace(
      /\{file:([^}]+)\}/g,
      (_, path: string) => `{file:${anchor(path, folder, isSecret)}}`,
    );
  };
  const edits: Edit[] = [];
  visit(text, {
    onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
      const anchored = typeof value === 'string' ? anchorText(value, pathOf().join('.')) : value;
      if (anchored !== value) edits.push({ offset, length, content: JSON.stringify(anchored) });
    },
  });
  return { text: applyEdits(text, edits), secretFiles };
}
