import { statOf } from '../../input/paths.js';
import { InputError, messageOf } from '../../input/problem.js';
import { readText } from '../../input/text.js';

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_DEPTH = 200;
const HOW = 'Make one with `opencode export <session> > session.json`.';

function isTooDeep(root: unknown): boolean {
  let level = [root];
  for (let depth = 0; depth <= MAX_DEPTH && level.length > 0; depth++)
    level = level.flatMap((value) =>
      typeof value === 'object' && value !== null ? Object.values(value) : [],
    );
  return level.length > 0;
}

/** V8 names either a position or the text around the fault. */
function faultPosition(message: string, json: string): number {
  const [, position] = /at position (\d+)/.exec(message) ?? [];
  if (position !== undefined) return Number(position);
  const [, around] = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  return around === undefined ? json.length : json.indexOf(around) + Math.min(10, around.length - 1);
}

function parseAmongLogLines(text: string, file: string): unknown {
  const start = text.search(/(\[\s*)?\{\s*("|$)/);
  const refuse = (position: number, message: string): never => {
    throw new InputError([{ file, line: text.slice(0, position).split('\n').length, message }]);
  };
  if (start < 0) return refuse(0, `This is not a session export: it holds no JSON. ${HOW}`);
  const json = text.slice(start).trimEnd();
  try {
    return JSON.parse(json);
  } catch (error) {
    const message = messageOf(error);
    const position = faultPosition(message, json);
    if (position >= json.length)
      return refuse(
        start + position,
        'The export is cut short, as happens when it goes through a pipe. Export it again with `> session.json`.',
      );
    if (!message.includes('after JSON')) return refuse(start + position, `The JSON is broken: ${message}`);
    if (!/\{\s*"/.test(json.slice(position))) return JSON.parse(json.slice(0, position));
    return refuse(
      start + position,
      `A second JSON value starts here. An export is one session, not several, and not the events of \`opencode run --format json\`. ${HOW}`,
    );
  }
}

/** The JSON in a file that `opencode export` wrote, whatever the shell put around it. */
export function readExportJson(file: string): unknown {
  const stat = statOf(file);
  if (!stat) throw new InputError(`${file} does not exist.`);
  if (stat.isDirectory()) throw new InputError(`${file} is a folder, not a session export.`);
  if (stat.size > MAX_BYTES) throw new InputError(`${file} is larger than ${MAX_BYTES / 2 ** 20} MB.`);
  const data = parseAmongLogLines(readText(file), file);
  if (isTooDeep(data)) throw new InputError(`${file} is nested deeper than ${MAX_DEPTH} levels.`);
  return data;
}
