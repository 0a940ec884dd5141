import { randomUUID } from 'node:crypto';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { API_TYPES, apiTypes } from '../../scripts/opencode2-api.js';
import { formatProblem, type InputError } from '../../src/input/problem.js';
import type { Instance } from '../../src/opencode/driver.js';
import { findDefinitions } from '../../src/opencode/project/definitions.js';
import { plainLayout } from '../../src/opencode/project/layout.js';
import { Host } from '../../src/opencode/v2/host.js';
import { openInstance } from '../../src/opencode/v2/instance.js';
import { ConfigText } from '../../src/opencode/v2/load/config-text.js';
import { surroundingFindings } from '../../src/opencode/v2/load/surroundings.js';
import { asLoaded } from '../../src/opencode/version-choice.js';
import { unloadedWarnings } from '../../src/run/unloaded.js';
import { firstCases } from '../../src/suite/drafts/first-cases.js';
import { createProject, opencodePath } from '../support/project.js';
import { startRegistry } from '../support/registry.js';

const SECRET = 'dummy-config-secret';
const notes: string[] = [];
let host: Host;
let registry: Awaited<ReturnType<typeof startRegistry>>;

const page = (keys: string, body = 'Work.') => `---\n${keys}\n---\n${body}\n`;
const plugin = (id: string, setup = '') => `export default { id: '${id}', async setup(ctx) { ${setup} } };`;
const rule = (action: string, effect = 'deny') => ({ action, resource: '*', effect });
const SLOW_SERVER = `import { createInterface } from 'node:readline';
const results = {
  initialize: { protocolVersion: '2025-06-18', capabilities: { tools: {}, prompts: {} }, serverInfo: { name: 'demo', version: '1' } },
  'tools/list': { tools: [{ name: 'ping', description: 'Pings', inputSchema: { type: 'object' } }] },
  'prompts/list': { prompts: [{ name: 'hello' }] },
  'tools/call': { content: [{ type: 'text', text: 'pong' }] },
};
createInterface(process.stdin).on('line', (line) => {
  const { id, method } = JSON.parse(line);
  if (id !== undefined) setTimeout(() => console.log(JSON.stringify({ jsonrpc: '2.0', id, result: results[method] })), 400);
});`;

beforeAll(async () => {
  registry = await startRegistry([
    { name: 'demo-plugin', versions: ['1.0.0'], files: { 'index.js': plugin('demo') } },
  ]);
  host = new Host({
    binary: await opencodePath(2),
    folder: createProject(),
    environment: {
      PATH: process.env.PATH,
      OPENCODE_DISABLE_MODELS_FETCH: '1',
      npm_config_registry: registry.url,
      // The user's own, in the old spelling.
      OPENCODE_CONFIG_CONTENT: '{ "snapshot": true, "command": { "given": { "template": "Given" } } }',
    },
    ripgrepFolder: undefined,
    withCatalog: false,
    mark: randomUUID(),
    onSpawn() {},
    onProblem: (message) => notes.push(message),
  });
});
afterAll(() => Promise.all([host.stop(), registry.close()]));

const project = (files) => createProject({ '.git/HEAD': '', ...files });

function open(directory: string, runsPrograms = true) {
  const additions = { skills: [], instructions: [] };
  const tmp = createProject();
  return openInstance(host, directory, {
    shell: '/bin/sh',
    tmp,
    home: tmp,
    scripted: true,
    runsPrograms,
    additions,
  });
}

const refusal = (directory: string) =>
  open(directory).then(
    () => [],
    (error: InputError) => (error.problems?.length ? error.problems.map(formatProblem) : [error.message]),
  );

describe('projects that load at the same time', () => {
  const files = {
    'opencode.json': `{
  "default_agent": "nobody",
  "permission": { "bash": { "git *": "allow", "rm *": "never" } },
  "permissions": [
    ${[rule('bash'), rule('shel'), { action: 'read' }, rule('demo_*'), rule('task'), rule('subagent')].map((each) => JSON.stringify(each)).join(',\n')}
  ],
  "policies": [{ "action": "tool.use", "resource": "write:*", "effect": "deny" }],
  "agent": { "typed": { "steps": "many" }, "twice": { "prompt": "One" } },
  "agents": { "twice": { "system": "Two" }, "mixed": { "prompt": "Old" } },
  "provider": { "lab": { "options": { "apiKey": "${SECRET}", "headers": 1 } } },
  "permision": { "edit": "deny" },
  "instructions": ["{file:./absent.md}"],
  "experimental": { "primary_tools": ["edit"] },
  "mcp": { "on": { "type": "local", "command": ["absent-program"] } }
}`,
    '.opencode/opencode.json': `{\n  "a": "${SECRET}"\n  "b": 1\n}`,
    '.opencode/opencode.jsonc': { mcp: { on: { enabled: false } }, permission: { skill: { Named: 'deny' } } },
    '.opencode/skills/folder/SKILL.md': page('name: Named\ndescription: Named'),
    '.opencode/agents/yaml.md': page('mode: all\npermission:\n  bash:\n    *: deny'),
    '.opencode/agents/claude.md': page('description: Use when: asked\ntools: Read, Grep'),
    '.opencode/agents/model.md': page('model: sonnet'),
    '.opencode/agents/color.md': page('color: red\ntemperature: 1'),
    '.opencode/agents/plan.md': page('steps: many'),
    '.opencode/agents/map.md': page('permissions:\n  shell: deny'),
    '.opencode/agents/both.md': page('disabled: false\npermission:\n  bash: deny'),
    '.opencode/agents/late.md': `\n${page('permission:\n  bash: deny')}`,
    '.opencode/agents/slip.md': page('permisions:\n  bash: deny'),
    '.opencode/agents/old.md': page('permissions:\n  - { action: apply_patch, resource: "*", effect: deny }'),
    '.opencode/tools/count.ts': 'export default {};',
  };
  const programs = {
    'opencode.json': `{ "plugin": [\n"./file.js",\n"./main",\n"absent-plugin",\n["./throws", { "key": "${SECRET}" }]] }`,
    'file.js': plugin('file'),
    'main/package.json': { name: 'main', main: 'code.js' },
    'main/code.js': plugin('main'),
    'throws/index.js': plugin('throws', "throw new Error('Bad key ' + ctx.options.key);"),
    '.opencode/plugins/first.js': 'export const First = async () => ({});',
    '.opencode/plugins/imports.js': `import './absent.js';\n${plugin('imports')}`,
    // It prints more than a pipe holds, ahead of the entry about the next file.
    '.opencode/plugins/loud.js': plugin('loud', "process.stderr.write('a line of a plugin\\n'.repeat(1e5));"),
    '.opencode/agents/on.md': page('permissions: []\ndisable: true'),
  };
  let said: string[];
  let ofPrograms: string[];
  let healthy: Instance;
  let directory: string;

  beforeAll(async () => {
    const root = project({
      'opencode.json': {
        $schema: 'https://opencode.ai/config.json',
        theme: 'dark',
        small_model: 'lab/small',
        default_agent: 'lead',
        instructions: ['CLAUDE.md'],
        permission: { bash: { 'rm *': 'deny' } },
        agent: { plan: { temperature: 0 }, general: { disable: true }, inline: { prompt: 'Work.' } },
        command: {
          ship: { template: 'Replaced' },
          check: { template: 'Check', agent: 'inline', subtask: true },
        },
      },
      'CLAUDE.md': 'Listed.',
      '.opencode/agents/lead.md': page('name: lead\ndescription: Use when: asked\ntools:\n  write: false'),
      'app/opencode.jsonc': '// Nothing yet\n',
      'app/.opencode/agents/team/new.md': page(
        'mode: subagent\npermissions:\n  - { action: shell, resource: "*", effect: ask }',
      ),
      'app/.opencode/agents/build.md': page('color: primary', 'One.\nTwo.').replaceAll('\n', '\r\n'),
      'app/.opencode/agents/off.md': page('disable: true'),
      'app/.opencode/commands/ship.md': page('subagent: false\nsubtask: true', 'Ship $1'),
      'app/.opencode/skills/asked/SKILL.md': page('name: Asked\ndisable-model-invocation: true'),
      'app/.opencode/skills/bare/SKILL.md': 'Bare.',
      'app/.opencode/skills/asked/inner/SKILL.md': page('name: inner'),
      '.opencode/skills/asked/SKILL.md': page('name: Hidden'),
    });
    directory = join(root, 'app');
    [said, ofPrograms, healthy] = await Promise.all([
      refusal(project(files)),
      refusal(project(programs)),
      open(directory, false),
    ]);
  });

  it('what would change the agent or lose a restriction stops the run, with its file and line', () => {
    expect(said).toMatchInlineSnapshot(`
      [
        ".opencode/agents/both.md:3: OpenCode 2 ignores the rules under "permission". Beside "disabled", all rules must stand under "permissions", as a list of { action, resource, effect }.",
        ".opencode/agents/claude.md:3: OpenCode skips this agent's file, with its rules. "tools" has a wrong value. It takes a map of tools to true or false.",
        ".opencode/agents/color.md:2: OpenCode skips this agent's file, with its rules. "color" has a wrong value. Write it as "#rrggbb".",
        ".opencode/agents/late.md:1: OpenCode takes this front matter for the prompt, and ignores its rules. Start the file with \`---\`.",
        ".opencode/agents/map.md:2: OpenCode 2 ignores the rules under "permissions". Write "permission", or for OpenCode 2 "permissions", as a list of { action, resource, effect }.",
        ".opencode/agents/model.md:2: OpenCode skips this agent's file, with its rules. "model" has a wrong value. Write it as provider/model.",
        ".opencode/agents/old.md:3: No tool of OpenCode 2 has the action "apply_patch", so this rule matches nothing. Write "edit".",
        ".opencode/agents/plan.md:2: OpenCode skips this agent's file, with its rules. "steps" has a wrong value. Correct it.",
        ".opencode/agents/slip.md:2: OpenCode ignores the rules under "permisions". Check the spelling of that key.",
        ".opencode/agents/yaml.md:5: OpenCode skips this agent's file, with its rules. Its front matter is not valid YAML.",
        ".opencode/opencode.json:3: OpenCode cannot load this file. It is not valid JSON: comma expected.",
        ".opencode/opencode.jsonc:3: OpenCode 2 ignores "mcp.on", so the server stays on. Repeat its whole entry here.",
        ".opencode/skills/folder/SKILL.md:1: A rule restricts the skill "Named", which OpenCode 2 calls "folder". Write that in the rule.",
        ".opencode/tools/count.ts:1: OpenCode 2 loads no custom tools. Add this one from a plugin, or run with \`opencode-version: 1\`.",
        "opencode.json:2: "default_agent" names no visible primary agent, so OpenCode 2 would take "build".",
        "opencode.json:3: OpenCode skips "permission.bash.rm *", which is malformed. A rule is "allow", "ask" or "deny".",
        "opencode.json:5: No tool of OpenCode 2 has the action "bash", so this rule matches nothing. Write "shell".",
        "opencode.json:6: No tool of OpenCode 2 has the action "shel", so this rule matches nothing. Write "shell".",
        "opencode.json:7: OpenCode skips "permissions.2", which is malformed. It takes a list of { action, resource, effect }, with the effect allow, ask or deny.",
        "opencode.json:12: No tool of OpenCode 2 has the action "write", so this rule matches nothing. Write "edit".",
        "opencode.json:13: OpenCode skips "agent.typed", which is malformed. One of its keys has a wrong value, so the whole agent is lost, with its rules.",
        "opencode.json:14: "agents.twice" is written twice, in two spellings, and OpenCode 2 drops the older one. Keep one.",
        "opencode.json:14: OpenCode 2 ignores "agents.mixed.prompt". Write "system".",
        "opencode.json:15: OpenCode skips "provider.lab.options.headers", which is malformed. Correct it, or remove it.",
        "opencode.json:16: OpenCode 2 ignores "permision". Did you mean "permission"?",
        "opencode.json:17: {file:./absent.md} names a file that cannot be read. Add the file, or correct the path.",
        "opencode.json:18: OpenCode 2 ignores "experimental.primary_tools", so subagents get those tools. Deny them in each subagent's rules.",
      ]
    `);
  });

  it('so does a plugin that is lost', () => {
    expect(ofPrograms.map((text) => text.split('\n')[0].replace(registry.url, ''))).toMatchInlineSnapshot(`
      [
        ".opencode/agents/on.md:3: OpenCode 2 ignores "disable" here. Write "disabled".",
        ".opencode/plugins/first.js:1: This is a plugin for OpenCode 1, or no plugin, and OpenCode 2 does not load it. Give it a default export with "id" and "setup", or run with \`opencode-version: 1\`.",
        ".opencode/plugins/imports.js:1: Failed to load plugin: ResolveMessage: Cannot find module './absent.js' imported from .opencode/plugins/imports.js",
        "opencode.json:2: OpenCode 2 skips a plugin that is named as a file. Name its folder, move it to .opencode/plugins/, or run with \`opencode-version: 1\`.",
        "opencode.json:3: OpenCode 2 skips this plugin. A plugin's folder needs an index.js, a server.js or "exports" in its package.json, not "main".",
        "opencode.json:4: Failed to load plugin: NpmInstallFailedError (cause: r_: 404 Not Found - GET /absent-plugin)",
        "throws/index.js:1: Failed to load plugin: Error: Bad key …",
      ]
    `);
  });

  it('no value of a config is repeated', () => {
    expect([...said, ...ofPrograms].join()).not.toContain(SECRET);
  });

  it('a healthy one in both spellings is charged with nothing', () => {
    expect(notes).toEqual([]);
  });

  it('has its default agent first, and tells its own parts from those that are built in', async () => {
    expect(healthy.agents[0]).toMatchObject({ name: 'lead', builtIn: false });
    expect(healthy.agents.flatMap(({ name, builtIn }) => (builtIn ? [] : name))).toEqual([
      'lead',
      'inline',
      'team/new',
    ]);
    expect(healthy.skills.filter(({ file }) => file)).toMatchObject([
      { name: 'Asked', id: 'asked', isOffered: true },
      { name: 'bare', isOffered: false },
    ]);
    const { agents, ...rest } = await healthy.inventory();
    expect(agents.map(({ name, state }) => `${name} ${state}`).sort()).toEqual(
      ['build', 'general', 'inline', 'lead', 'off', 'plan', 'team/new'].map(
        (name) => `${name} ${name === 'plan' ? 'tuned' : 'written'}`,
      ),
    );
    expect(rest).toEqual({ commands: ['ship', 'check', 'given'], plugins: [], mcpServers: [] });
  });

  it('is told why a skill that version 1 would load is missing', () => {
    const layout = plainLayout(directory, join(directory, '..'));
    const skills = findDefinitions(layout, []).filter(({ kind }) => kind === 'skill');
    const skill = new Set(healthy.skills.map(({ name }) => name));
    expect(unloadedWarnings(skills, { skill, agent: new Set(), command: new Set() }, layout)).toEqual([
      expect.stringMatching(/inner\/SKILL\.md.*out of the other skill's folder/),
      expect.stringMatching(/\.\.\/\.opencode\/skills\/asked.*a name that no other skill's has/),
    ]);
  });

  it('has its commands as OpenCode resolves them', async () => {
    expect(await healthy.commands()).toMatchObject([
      ...['init', 'review', 'goal'].map((name) => ({ name, template: '' })),
      { name: 'ship', template: 'Ship $1', subtask: false },
      { name: 'check', template: 'Check', agent: 'inline', subtask: true },
      { name: 'given', template: 'Given' },
    ]);
  });
});

describe('a project that loses only what is harmless', () => {
  let instance: Instance;
  let directory: string;
  let turn: unknown;

  beforeAll(async () => {
    directory = project({
      'opencode.json': {
        model: '{env:UNSET_MODEL}',
        lsp: true,
        compaction: { prune: true },
        colour: 'red',
        permissions: [rule('reads')],
        plugins: ['demo-plugin', './off', '-off'],
        commands: { bad: { template: 1 } },
        instructions: [`${registry.url}/rules.md?key=${SECRET}`],
        mcp: {
          demo: { type: 'local', command: [process.execPath, 'server.mjs'], codemode: false },
          absent: { type: 'local', command: ['absent-program', '--key', SECRET] },
          off: { type: 'local', command: ['absent-program'], enabled: false },
        },
        skills: [`${registry.url}/skills?key=${SECRET}`],
      },
      'server.mjs': SLOW_SERVER,
      'CLAUDE.md': 'Lost.',
      'CONTEXT.md': 'Version 1 would not show it either.',
      'src/CONTEXT.md': 'Lost.',
      'off/index.js': plugin('off'),
      'linked.js': `import './.opencode/tools/ported.js';\n${plugin('linked')}`,
      '.opencode/tools/ported.js': 'export default {};',
      '.opencode/plugins/lib/text.js': 'export const text = 1;',
      '.opencode/plugins/packed/package.json': { main: 'code.js' },
      '.opencode/agents/new.md': page('name: Other\npermissions: []\ntemperature: 1'),
      '.opencode/agents/old.md': page('model: sonnet\ntemperature: 1'),
      '.opencode/commands/review.md': page('description: Mine\nmodel: sonnet'),
    });
    // As the setting `plugins` does it.
    symlinkSync(join(directory, 'linked.js'), join(directory, '.opencode/plugins/setting-1.ts'));
    instance = await open(directory);
    const script = [
      { say: '', calls: [{ tool: 'demo_ping', args: {} }] },
      { say: 'Done.', calls: [] },
    ];
    const listener = { beforeCall: async () => undefined };
    turn = await instance.withSession({ listener, script }, async (session) => {
      await session.send({ text: 'Ping' }, new AbortController().signal);
      return await host.ask((client) =>
        client.ask('GET /session/{sessionID}/message', { sessionID: session.id }),
      );
    });
  });

  it('has each part named in the report', () => {
    expect(
      [...new Set(notes)].map((text) => text.replace(/127[\d.:]+/, 'HOST')).sort(),
    ).toMatchInlineSnapshot(`
      [
        ".opencode/agents/new.md:2: OpenCode 2 ignores "name", and calls this agent "new".",
        ".opencode/agents/new.md:4: OpenCode 2 ignores "temperature" in this agent.",
        ".opencode/agents/old.md:2: OpenCode 2 ignores "model" in this agent.",
        ".opencode/commands/review.md:3: OpenCode skips this command's file. "model" has a wrong value. Write it as provider/model.",
        ".opencode/plugins/packed:1: OpenCode 2 skips this folder. A plugin's folder needs an index.js, a server.js or "exports" in its package.json, not "main".",
        "CLAUDE.md:1: OpenCode 2 does not show this file to the model. Call it AGENTS.md, or list it under "instructions".",
        "Instructions from HOST could not be downloaded.",
        "Skills from HOST could not be downloaded.",
        "The MCP server "absent" did not start: NotFound: ChildProcess.spawn (absent-program)",
        "opencode.json:10: No tool of OpenCode 2 has the action "reads", so this rule holds only for a plugin's tool. Did you mean "read"?",
        "opencode.json:21: OpenCode skips "commands.bad", which is malformed. Correct it, or remove it.",
        "opencode.json:2: OpenCode skips "model", which is malformed. Write it as provider/model.",
        "opencode.json:3: OpenCode 2 runs no language servers, so "lsp" does nothing.",
        "opencode.json:5: OpenCode 2 ignores "compaction.prune".",
        "opencode.json:7: OpenCode 2 ignores "colour".",
        "src/CONTEXT.md:1: OpenCode 2 does not show this file to the model. Call it AGENTS.md, or list it under "instructions".",
      ]
    `);
  });

  it("has a slow MCP server's tools at its first prompt", () => {
    expect(JSON.stringify(turn)).toContain('pong');
  });

  it("has its package plugin, and the server's prompts as commands that are not its own", async () => {
    expect((await instance.commands()).map(({ name }) => name)).toContain('demo:hello');
    expect(await instance.inventory()).toMatchObject({
      commands: ['given'],
      plugins: [join(directory, '.opencode/plugins/setting-1.ts'), 'demo-plugin'],
      mcpServers: ['demo'],
    });
  });
});

it('names a config above the repository, and stops for rules in a variable that is no longer read', () => {
  const sources = ['/tmp/opencode.json', '/tmp/project/opencode.json', '/home/.config/opencode'].map(
    (path) => ({ type: 'directory' as const, path }),
  );
  expect(
    surroundingFindings(sources, '/tmp/project', { HOME: '/home', OPENCODE_PERMISSION: '{}' }),
  ).toMatchObject([
    { file: '/tmp/opencode.json', stops: false },
    { file: 'OPENCODE_PERMISSION', stops: true },
  ]);
});

it("stops for a rule with an MCP tool's dotted name, and for OpenCode's own parts switched off", async () => {
  const mcp = { servers: { demo: { type: 'local', command: ['absent-program'], disabled: true } } };
  expect(
    await refusal(
      project({
        'opencode.json': {
          plugins: ['-opencode.agent', '-opencode.plan'],
          mcp,
          permissions: [rule('demo.ping')],
        },
      }),
    ),
  ).toEqual([
    expect.stringMatching(/^opencode\.json:2: OpenCode 2 has no agent/),
    expect.stringContaining('matches nothing. Write "demo_ping"'),
  ]);
});

it('stops when a plugin takes the place of the one that confines the agent', async () => {
  const directory = project({ '.opencode/plugins/same.js': plugin('opencode-eval.last') });
  expect(await refusal(directory)).toEqual(['OpenCode did not load the plugin that confines the agent.']);
});

it.each([
  ['[]', 'It must hold an object.'],
  [`{"a": ${SECRET}}`, 'It is not valid JSON: invalid symbol.'],
  ['{"a": {env:UNSET}}', 'It is not valid once {env:…} and {file:…} are filled in.'],
])('says why the config %s was rejected', (text, message) => {
  expect(new ConfigText('opencode.json', text).fault.message).toBe(message);
});

it.each([
  ['1', false],
  ['2', true],
])('on version %s, init writes a case for a skill with no name: %s', (version, isWritten) => {
  const layout = plainLayout(project({ '.opencode/skills/pdf/SKILL.md': page('description: Reads') }));
  const definitions = asLoaded(findDefinitions(layout, []), layout, version);
  const cases = firstCases({ agent: undefined, definitions, plugin: undefined });
  expect(Object.values(cases).join().includes('mustLoadSkills: [pdf]')).toBe(isWritten);
});

it("has the types of its requests from the server's own description", async () => {
  expect(readFileSync(API_TYPES, 'utf8')).toBe(await apiTypes(host));
});
