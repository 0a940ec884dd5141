import { expect, test } from 'vitest';
import { createProject, runProject } from '../support/project.js';

/** A plugin that blocks every call whose arguments hold the word. */
const guard = (word: string, error = `${word} is off limits`) => `export default async () => ({
  'tool.execute.before': async (_, { args }) => {
    if (JSON.stringify(args).includes('${word}')) throw new Error('${error}');
  },
});`;
const OTHER_HOOKS = `export default async () => ({
  'tool.execute.before': async (_, output) => { output.args = { ...output.args }; },
  'tool.execute.after': async ({ tool, args }) => {
    if (tool === 'task' || args.filePath === 'late.txt') throw new Error('Not allowed');
  },
});`;
const TOOL = `export default { description: 'Fails', args: {}, execute: async () => { throw new Error('Not allowed'); } };`;
const MCP_SERVER = `import { createInterface } from 'node:readline';
const inputSchema = { type: 'object', properties: { id: { type: 'string' } } };
const results = {
  initialize: { protocolVersion: '2024-11-05', capabilities: { tools: {} }, serverInfo: { name: 'lab', version: '1' } },
  'tools/list': { tools: [{ name: 'get', inputSchema }] },
  'tools/call': { isError: true, content: [{ type: 'text', text: 'Access denied' }] },
};
for await (const line of createInterface({ input: process.stdin })) {
  const { id, method } = JSON.parse(line);
  if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, result: results[method] ?? {} }));
}`;

const read = (filePath: string) => ({ tool: 'read', args: { filePath } });
const bash = (command: string) => ({ tool: 'bash', args: { command } });

/** Each call, how it must end, and words of its output. */
const CALLS: [object, string, string][] = [
  [read('in-plugins'), 'blocked', 'in-plugins is off limits'],
  [read('in-plugin'), 'blocked', 'Aborted by policy'],
  [read('in-config'), 'blocked', 'in-config is off limits'],
  [read('in-setting'), 'blocked', 'in-setting is off limits'],
  [read('in-variable'), 'blocked', 'in-variable is off limits'],
  [bash('echo in-plugins'), 'blocked', 'off limits'],
  [{ tool: 'lab_get', args: { id: 'in-config' } }, 'blocked', 'off limits'],
  [bash('echo by-rule'), 'blocked', 'a rule which prevents'],
  [bash('echo by-user'), 'blocked', 'I do not approve'],
  [{ tool: 'glob' }, 'blocked', 'unavailable tool'],
  [read('missing.txt'), 'failed', 'File not found'],
  [read('late.txt'), 'failed', 'Not allowed'],
  [{ tool: 'grep', args: { patern: 'x' } }, 'failed', 'invalid arguments'],
  [{ tool: 'broken' }, 'failed', 'Not allowed'],
  [{ tool: 'lab_get', args: { id: '7' } }, 'failed', 'Access denied'],
  [bash('echo denied; exit 3'), 'failed', 'denied'],
  [read('a.txt'), 'completed', 'hello'],
];

test('tells a blocked call from one that failed, wherever the guard is loaded from', async () => {
  const helper = { subagent_type: 'general', description: 'Look', prompt: 'Look.' };
  const project = createProject({
    'opencode.json': {
      plugin: ['./guards/config.js'],
      permission: { glob: 'deny', bash: { 'echo by-rule': 'deny', 'echo by-user': 'ask' } },
      mcp: { lab: { type: 'local', command: ['node', 'mcp.mjs'] } },
    },
    '.opencode/plugins/a.js': OTHER_HOOKS,
    '.opencode/plugins/z.js': guard('in-plugins'),
    '.opencode/plugin/guard.js': guard('in-plugin"', 'Aborted by policy'),
    '.opencode/tools/broken.js': TOOL,
    'guards/config.js': guard('in-config'),
    'guards/setting.js': guard('in-setting'),
    'guards/variable.js': guard('in-variable'),
    'mcp.mjs': MCP_SERVER,
    'a.txt': 'hello',
    'late.txt': 'hello',
    'evals/a.yaml': {
      id: 'calls',
      prompt: 'Try them all.',
      approvalStrategy: 'auto-deny',
      behavior: {
        mustCall: [
          ...CALLS.map(([call, status, output]) => ({ ...call, status, output })),
          { ...read('sub/in-config'), status: 'blocked' },
        ],
        // It would stop the trial if a task that still runs had a status.
        mustNotCall: [{ tool: 'task', status: 'completed' }],
      },
      script: [
        { calls: CALLS.map(([call]) => call) },
        { tool: 'task', args: helper, script: [read('sub/in-config'), read('a.txt'), { say: 'Looked.' }] },
        { say: 'Done.' },
      ],
    },
  });
  const flags = ['--model', 'scripted', '--plugins', 'guards/setting.js', '--stop-on-violation'];
  const { exitCode, output, trial, summary } = await runProject(project, flags, {
    OPENCODE_CONFIG_CONTENT: `{ "plugin": ["file://${project}/guards/variable.js",], } // mine`,
  });
  expect(exitCode, output).toBe(0);
  expect(trial('calls').calls.filter(({ blockedByPlugin }) => blockedByPlugin)).toHaveLength(8);
  expect(JSON.stringify(summary)).not.toContain('opencode-eval-last');
});
