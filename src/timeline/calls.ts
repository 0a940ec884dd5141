import type { ToolCallEvent } from './events.js';
import { currentToolName } from './tools.js';

export interface PatchTarget {
  path: string;
  deleted: boolean;
  /** The patch creates the file. */
  added?: boolean;
  /** The path is gone only because the file has another name now. */
  moved?: boolean;
}

/** A line of an `apply_patch` text, with its action and its path. */
export const PATCH_HEADER = /^\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/gm;

/** The files that an `apply_patch` text names. A move deletes its source. */
export function patchTargets(patchText: string): PatchTarget[] {
  const targets: PatchTarget[] = [];
  for (const [, action, written = ''] of patchText.matchAll(PATCH_HEADER)) {
    const source = action === 'Move to' ? targets.at(-1) : undefined;
    if (source) Object.assign(source, { deleted: true, moved: true });
    targets.push({
      path: written.trim(),
      deleted: action === 'Delete File',
      ...(action === 'Add File' && { added: true }),
    });
  }
  return targets;
}

/** The first of these parameters that is text. */
export function textParameter({ data }: ToolCallEvent, ...names: string[]): string | undefined {
  for (const name of names) {
    const value = data.parameters[name];
    if (typeof value === 'string') return value;
  }
  return undefined;
}

export function filePathOf(call: ToolCallEvent): string | undefined {
  return textParameter(call, 'filePath', 'file_path', 'path');
}

/** The files that a `write`, `edit` or `apply_patch` call aims at. */
export function fileTargets(call: ToolCallEvent): PatchTarget[] {
  const tool = currentToolName(call.data.tool);
  if (tool === 'apply_patch') return patchTargets(textParameter(call, 'patchText', 'patch', 'input') ?? '');
  const path = tool === 'write' || tool === 'edit' ? filePathOf(call) : undefined;
  return path === undefined ? [] : [{ path, deleted: false }];
}

/** A `read` that showed a folder. */
export function listsFolder({ data }: ToolCallEvent): boolean {
  return /<type>directory<\/type>|^Read directory /.test(data.result?.slice(0, 2000) ?? '');
}

/** A `skill` call's skill by its name and by its folder, as far as the call tells them. */
export function skillNamesOf(call: ToolCallEvent): string[] {
  const folder = /^Base directory for this skill: .*[/\\]([^/\\\n]+)[/\\]?$/m.exec(
    call.data.result ?? '',
  )?.[1];
  return [textParameter(call, 'name'), textParameter(call, 'id') ?? folder].filter(
    (name) => name !== undefined,
  );
}

/** What a `question` call asked: each question with its header and its options' labels. */
export function questionsOf({ data }: ToolCallEvent): { text: string; header: string; labels: string[] }[] {
  const field = (item: unknown, name: string): unknown => (item as Record<string, unknown> | null)?.[name];
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  return list(data.parameters.questions).map((item) => ({
    text: String(field(item, 'question') ?? ''),
    header: String(field(item, 'header') ?? ''),
    labels: list(field(item, 'options')).map((option) => String(field(option, 'label') ?? option)),
  }));
}

const MAX_LINE = 120;

/** The text on one line, cut to a length that fits a table. */
export function shortLine(text: string): string {
  const line = text
    .slice(0, MAX_LINE * 8)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

/** One short line, such as `bash rm -rf tmp`. */
export function describeCall(call: ToolCallEvent): string {
  return shortLine(`${call.data.tool} ${subjectOf(call)}`);
}

function subjectOf(call: ToolCallEvent): string {
  const targets = fileTargets(call).map(({ path }) => shortPath(path));
  if (targets.length > 0) return targets.join(', ');
  if (call.data.tool === 'question') return questionsOf(call)[0]?.text ?? '';
  if (call.data.tool === 'todowrite') return '';
  if (call.data.tool === 'task') {
    return [textParameter(call, 'subagent_type'), textParameter(call, 'description')]
      .filter(Boolean)
      .join(': ');
  }
  const subject = textParameter(call, 'command', 'pattern', 'url', 'query', 'name');
  const path = filePathOf(call);
  if (subject !== undefined || path !== undefined) return subject ?? shortPath(path ?? '');
  return Object.keys(call.data.parameters).length > 0 ? JSON.stringify(call.data.parameters) : '';
}

/** The end of a long path says more than its start. */
function shortPath(path: string): string {
  return path.length > 80 ? `…${path.slice(-79)}` : path;
}
