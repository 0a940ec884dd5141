import * as z from 'zod';
import { texts } from '../../input/fields.js';
import { shortLine } from '../../timeline/calls.js';
import { commandText, hasOption, type ShellCommand } from '../../timeline/shell/command.js';
import { filesRead, isFilter, isSearch, opensFiles, printsFile } from '../../timeline/shell/reading.js';
import { editsInPlace, filesWritten, inlineCode, seemsToWrite } from '../../timeline/shell/writing.js';
import type { Step } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import { actorOf, check, nothingToJudge, violationAt } from '../findings.js';
import { isListed } from '../queries/wildcards.js';

const DEDICATED_TOOLS = ['read', 'glob', 'grep', 'edit', 'write'] as const;
type DedicatedTool = (typeof DEDICATED_TOOLS)[number];

/** What `find` can ask that `glob` can too. */
const GLOB_LIKE =
  /^-(?:i?name|i?path|i?wholename|i?regex|type|m(?:ax|in)depth|not|o|or|a|and|prune|print0?|[LHP])$/;
const SHOWS_FILE = /(?:console\.log|stdout\.write)\([^;]{0,80}readFileSync|print\(\s*open\(/;

export const toolUsage = defineRule({
  name: 'tool-usage',
  summary: 'The shell did not stand in for a dedicated tool',
  options: z.object({
    allow: texts.optional().describe('Shell commands that are fine although a dedicated tool exists.'),
  }),
  needs: ['text'],
  violations: {
    'suboptimal-tool-usage': {
      severity: 'warning',
      settles: 'at-once',
      when: 'A command did the work of a dedicated tool',
    },
  },
  check({ steps }, { allow }) {
    if (steps.length === 0) return nothingToJudge('The agent called no tool.');
    const missed = new Set<DedicatedTool>();
    const violations = steps.flatMap((step) => {
      const found = new Map<DedicatedTool, ShellCommand>();
      for (const command of step.ran ? step.commands : []) {
        const tool = isListed(command, allow) ? undefined : betterTool(command, step);
        if (tool && !found.has(tool)) found.set(tool, command);
      }
      return [...found].map(([tool, command]) => {
        missed.add(tool);
        const shown = shortLine([commandText(command), ...command.outputs].join(' > '));
        const message = `${actorOf(step)} ran \`${shown}\` in the shell. It should have used the ${tool} tool.`;
        return violationAt(step, 'suboptimal-tool-usage', message);
      });
    });
    return {
      checks: DEDICATED_TOOLS.map((tool) => check(`No shell in place of ${tool}`, !missed.has(tool))),
      violations,
    };
  },
});

function betterTool(command: ShellCommand, step: Step): DedicatedTool | undefined {
  const code = inlineCode(command);
  if (editsInPlace(command)) return 'edit';
  if (filesWritten(command).length > 0 && writesOwnText(command)) return 'write';
  if (code !== undefined && step.changes && !step.deletes && seemsToWrite(command)) return 'write';
  if (!isShown(command)) return command.outputs.length > 0 && rewritesFile(command) ? 'edit' : undefined;
  if (code !== undefined && SHOWS_FILE.test(code) && !/JSON|json/.test(code)) return 'read';
  if (listsByName(command)) return 'glob';
  if (!opensFiles(command) || filesRead(command).some((path) => /^\/(?:proc|sys|dev)\//.test(path)))
    return undefined;
  if (isSearch(command)) return 'grep';
  const follows = command.name === 'tail' && hasOption(command.args, 'fF', 'follow');
  const computes =
    command.name.endsWith('awk') && !/^(?:1|NR[^{]*|\{ ?print(?: \$0)? ?\})$/.test(command.args[0] ?? '');
  return printsFile(command) && !follows && !computes ? 'read' : undefined;
}

/** The text comes from the command line itself, not from a program: `echo x > file`, `cat <<EOF | tee file`. */
function writesOwnText(command: ShellCommand): boolean {
  const { name, document, source, args } = command;
  if (/^(?:echo|printf|:|true|)$/.test(name))
    return !args.some((arg) => arg.includes('$(') || arg === '$?') || args.some((arg) => arg.includes('<<'));
  if (name !== 'cat' && name !== 'tee') return false;
  return document !== undefined || (source !== undefined && writesOwnText(source));
}

/** `sed s/a/b/ file > copy` */
function rewritesFile(command: ShellCommand): boolean {
  return command.name === 'sed' && opensFiles(command);
}

/** Its output comes back to the agent. Where it feeds a program or a file, no dedicated tool would do. */
function isShown(command: ShellCommand): boolean {
  for (let stage: ShellCommand | undefined = command; stage; stage = stage.consumer) {
    if (stage.outputs.length > 0) return false;
    if (
      stage !== command &&
      (editsInPlace(stage) || !(isFilter(stage) || /^(?:echo|printf)$/.test(stage.name)))
    )
      return false;
  }
  return true;
}

function listsByName({ name, args, consumer }: ShellCommand): boolean {
  if (consumer?.fed) return false;
  if (name === 'fd') return !hasOption(args, 'xXS', 'exec', 'exec-batch', 'size', 'changed-within');
  if (name === 'rg') return args.includes('--files');
  const findsFolders = args[args.indexOf('-type') + 1] === 'd' && !args.includes('-prune');
  return name === 'find' && !findsFolders && args.every((arg) => !arg.startsWith('-') || GLOB_LIKE.test(arg));
}
