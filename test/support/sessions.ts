import { join } from 'node:path';
import { openExport } from '../../src/opencode/export/export.js';
import { exportOf } from './exports.js';
import { createProject, writeFiles } from './project.js';
import { evaluationOf, specOf } from './timelines.js';

const folder = createProject();

const done = (tool: string, input: object, metadata = {}, output = 'ok') => ({
  tool,
  state: { status: 'completed', input, metadata, output },
});

/** Calls as an export holds them. A text is a shell command. */
export type Move = string | object;
export const ran = (command: string, exit = 0, output = '') => done('bash', { command }, { exit }, output);
export const opened = (filePath: string) => done('read', { filePath });
export const created = (filePath: string, content = 'x') =>
  done('write', { filePath, content }, { exists: false });
export const replaced = (filePath: string) => done('write', { filePath, content: 'x' }, { exists: true });
export const edited = (filePath: string) => done('edit', { filePath, oldString: 'a', newString: 'b' });
export const patched = (...lines: string[]) => done('apply_patch', { patchText: lines.join('\n') });
export const used = (tool: string) => done(tool, {});

interface Setting {
  prompt?: string;
  directory?: string;
  /** What the snapshots saw. With none they were off. */
  snapshots?: Record<string, 'added' | 'modified' | 'deleted'>;
  options?: object;
}

/** The recording of an export with one call a reply. */
export function exported(moves: Move[], { prompt = 'Go on.', directory, snapshots = {} }: Setting = {}) {
  const diffs = Object.entries(snapshots).map(([file, status]) => ({
    file,
    status,
    before: status === 'added' ? '' : `old ${file}\n`,
    after: status === 'deleted' ? '' : `new ${file}\n`,
  }));
  const replies = moves.map((move) => [typeof move === 'string' ? ran(move) : move]);
  writeFiles(folder, {
    'session.json': exportOf(prompt, replies, { directory, user: { summary: { diffs } } }),
  });
  return openExport(join(folder, 'session.json')).recording;
}

/** The types of a rule's violations in such an export, or its status when there is none. */
export function exportVerdict(rule: string, moves: Move[], setting: Setting = {}): string {
  const { violations, status } = evaluationOf(specOf(rule, setting.options), exported(moves, setting));
  return violations.map(({ type }) => type).join(' ') || status;
}
