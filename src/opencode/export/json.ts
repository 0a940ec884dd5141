import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { parseJson } from '../../input/json.js';
import { statOf } from '../../input/paths.js';
import { InputError, messageOf } from '../../input/problem.js';
import { readText } from '../../input/text.js';
import { quote } from '../../input/written.js';

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_DEPTH = 200;
const HOW =
  'Make one with `opencode export <session> > session.json`, or in OpenCode 2 with `opencode session export`.';

/** The head of what the TUI's `/export` and `/copy` write, or a part that starts at a message. */
const TRANSCRIPT =
  /^\*\*Session ID:\*\* (?:(ses_\w+)|\S+)\s+\*\*Created:\*\*|(?<![\s\S])\s*## (?:User|Assistant(?: \(.*\))?) *$/m;

/** Its tools' inputs are JSON, which would pass for a broken export. */
function refuseTranscript(text: string, file: string): void {
  const [found, id = '<session>'] = TRANSCRIPT.exec(text.slice(0, 4000)) ?? [];
  if (found === undefined) return;
  throw new InputError(
    `${file} is OpenCode's Markdown transcript, as /export and /copy write it. It lacks exit codes and changes, and may lack the calls' arguments. Get the JSON export with \`opencode export ${id} > session.json\`.`,
  );
}

function isTooDeep(root: unknown): boolean {
  let level = [root];
  for (let depth = 0; depth <= MAX_DEPTH && level.length > 0; depth++)
    level = level.flatMap((value) =>
      typeof value === 'object' && value !== null ? Object.values(value) : [],
    );
  return level.length > 0;
}

interface Fault {
  code: ReturnType<typeof printParseErrorCode>;
  offset: number;
  length: number;
}

/** Where text that `JSON.parse` refused first goes wrong. Undefined when it is too deep to tell. */
function firstFault(json: string): Fault | undefined {
  let fault: Fault | undefined;
  const onError = (code: ParseErrorCode, offset: number, length: number): never => {
    fault = { code: printParseErrorCode(code), offset, length };
    throw fault;
  };
  try {
    visit(json, { onError }, { disallowComments: true });
  } catch {
    // The first fault ends the search, as does a full stack.
  }
  return fault;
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
    const fault = firstFault(json);
    if (!fault) return refuse(start, `The JSON is broken: ${messageOf(error)}`);
    const { code, offset, length } = fault;
    const whole = parseJson(json.slice(0, offset));
    if (whole !== undefined && !/\{\s*"/.test(json.slice(offset))) return whole;
    if (whole !== undefined)
      return refuse(
        start + offset,
        `A second JSON value starts here. An export is one session, not several, and not the events of \`opencode run --format json\`. ${HOW}`,
      );
    const isBracket = /^[\]}]$/.test(json.slice(offset));
    if (offset + length >= json.length && !isBracket)
      return refuse(
        start + json.length,
        'The export is cut short, as happens when it goes through a pipe. Export it again with `> session.json`.',
      );
    const cause = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    return refuse(
      start + offset,
      `The JSON is broken: ${cause} at ${quote(json.slice(offset, offset + length))}.`,
    );
  }
}

/** The JSON in a file that `opencode export` wrote, whatever the shell put around it. */
export function readExportJson(file: string): unknown {
  const stat = statOf(file);
  if (!stat) throw new InputError(`${file} does not exist.`);
  if (stat.isDirectory()) throw new InputError(`${file} is a folder, not a session export.`);
  if (stat.size > MAX_BYTES) throw new InputError(`${file} is larger than ${MAX_BYTES / 2 ** 20} MB.`);
  const text = readText(file);
  refuseTranscript(text, file);
  const data = parseAmongLogLines(text, file);
  if (isTooDeep(data)) throw new InputError(`${file} is nested deeper than ${MAX_DEPTH} levels.`);
  return data;
}
