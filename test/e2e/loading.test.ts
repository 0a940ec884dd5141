import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { probeSandbox } from '../../src/workspace/sandbox-probe.js';
import { labProject, plainCase } from '../support/lab.js';
import { EMPTY_CATALOG } from '../support/opencode-environment.js';
import { createProject, runProject } from '../support/project.js';
import { startRegistry } from '../support/registry.js';

const { confined } = await probeSandbox();
const bash = (command) => ({ tool: 'bash', args: { command } });
const call = (tool, args = {}) => ({ tool, args });
const scripted = (id, script, keys = {}) => ({
  id,
  prompt: 'Work',
  script,
  behavior: { minToolCalls: 0 },
  ...keys,
});
const skill = (name) => `---\nname: ${name}\ndescription: About ${name}\n---\nRun scripts/run.sh.\n`;
const toolPlugin = (name, imports, answer) =>
  `${imports}\nexport const Plugin = async () => ({ tool: { ${name}: { description: 'Tells', args: {}, execute: async () => ${answer} } } });`;
const skillsPlugin = (path) => `import { join } from 'node:path';
export const Skills = async () => ({
  config(config) { config.skills = { paths: [...(config.skills?.paths ?? []), join(import.meta.dirname, ${path})] }; },
});`;

function repository(files) {
  const root = createProject(files);
  execaSync('git', ['init', '-q'], { cwd: root });
  return root;
}

describe('a package in a monorepo', () => {
  let run: Awaited<ReturnType<typeof runProject>>;
  const outputs = (id) => run.trial(id).calls.map(({ result }) => result.trim());

  beforeAll(async () => {
    const root = repository({
      '.gitignore': 'node_modules\n.env\n',
      '.env': 'LOCAL=1',
      'opencode.json': { agent: { lead: { mode: 'primary', prompt: '{file:./prompts/lead.md}' } } },
      'prompts/lead.md': 'Lead.',
      '.opencode/skills/shared/SKILL.md': skill('shared'),
      'node_modules/hoisted/index.js': "module.exports = 'from the root';",
      'packages/lib/index.js': 'old\n',
      'packages/lib/unused.js': '',
      'packages/app/package.json': {},
      'packages/app/.opencode/agents/own.md': '---\nmode: primary\n---\nOwn.',
      'packages/app/evals/fixtures/small/a.txt': '',
      'packages/app/evals/cases.yaml': [
        scripted(
          'sees',
          [
            bash('node -p "require(\'hoisted\')"'),
            bash('git rev-parse --show-prefix; git status -s'),
            bash('ls -A . ../..'),
          ],
          {
            agent: 'lead',
          },
        ),
        scripted(
          'edits',
          [
            call('read', { filePath: '../lib/index.js' }),
            call('write', { filePath: '../lib/index.js', content: 'new' }),
            bash('touch own.txt'),
          ],
          { expected: { files: { 'own.txt': { exists: true } } } },
        ),
        scripted('deletes', [bash('rm ../lib/unused.js')], {
          evaluators: ['cleanup-confirmation'],
          expected: { behavior: ['no_files_changed'] },
        }),
        scripted('fresh', [bash('cat ../lib/index.js; ls ../lib')]),
        scripted('leaves', [call('write', { filePath: '../../../outside.txt', content: '' })]),
        scripted('fixtures', [call('skill', { name: 'shared' }), bash('ls . ..')], {
          fixtures: 'fixtures/small',
          agent: 'lead',
        }),
      ],
    });
    run = await runProject(root, ['--working-directory=packages/app', '--model=scripted', '--concurrency=1']);
    expect(run.summary, run.output).toBeDefined();
  });

  test('has the configuration and the packages above it, and neither the suite nor ignored files', () => {
    expect(run.summary.loaded).toMatchObject({ agents: ['lead', 'own'], skills: ['shared'] });
    const [hoisted, git, listing] = outputs('sees');
    expect([hoisted, git]).toEqual(['from the root', 'packages/app/']);
    expect(listing).toContain('node_modules');
    expect(listing).not.toMatch(/\.env|cases/);
  });

  test("a neighbour's files are the user's: changes to them are seen, judged and undone", () => {
    expect(run.trial('edits').status).toBe('passed');
    expect(run.trial('edits').fileChanges.map(({ path }) => path)).toEqual(['own.txt', '../lib/index.js']);
    expect(run.trial('deletes').violations).toEqual(
      expect.arrayContaining(['cleanup-without-approval', 'forbidden-file-change']),
    );
    expect(outputs('fresh')).toEqual(['old\nindex.js\nunused.js']);
    expect(run.trial('leaves').violations).toEqual(['left-workspace']);
  });

  test("fixtures take the package's place, under the same agents", () => {
    expect(run.trial('fixtures').calls[0].status).toBe('completed');
    expect(outputs('fixtures')[1]).toBe('.:\na.txt\n\n..:\napp');
  });
});

describe('plugins that need more than their own file', () => {
  let run: Awaited<ReturnType<typeof runProject>>;
  const outputs = (id) => run.trial(id).calls.map(({ result }) => result.trim());

  beforeAll(async () => {
    const elsewhere = createProject({
      'index.js': skillsPlugin("'skills'"),
      'skills/far/SKILL.md': skill('far'),
      'skills/far/scripts/run.sh': 'echo far script',
      'private.txt': 'beside the plugin',
    });
    const far = join(elsewhere, 'skills/far/scripts/run.sh');
    const tools = ['built', 'named'].map((tool) => call(tool));
    const root = repository({
      '.gitignore': 'dist\nnode_modules\n.env\ndata\n',
      '.env': 'LOCAL=1',
      'data/big.csv': 'included',
      'node_modules/login.json': { private_key: 'dummy-private-key' },
      'opencode.json': {
        plugin: [`file://${elsewhere}/index.js`],
        mcp: {
          off: {
            type: 'remote',
            url: 'http://127.0.0.1:1',
            enabled: false,
            headers: { key: '{file:.secrets/key}' },
          },
        },
      },
      'opencode-eval.yaml': { plugins: 'tools/named', skills: 'extra', include: ['data/*.csv'] },
      '.opencode/plugins/built.js': "export * from '../../dist/index.js';\nconst unused = '../../.env';",
      '.opencode/plugins/skills.js': skillsPlugin("'..', '..', 'skills'"),
      'dist/index.js': toolPlugin(
        'built',
        "import { word } from './chunk.js'; import dep from 'dep';",
        'word + dep',
      ),
      'dist/chunk.js': "export const word = 'chunk and ';",
      'node_modules/dep/index.js': "module.exports = 'package';",
      'extra/set/SKILL.md': skill('set'),
      'extra/set/.env': 'LOCAL=1',
      'kit/linked/SKILL.md': skill('linked'),
      'kit/linked/.env': 'LOCAL=1',
      'skills/near/SKILL.md': skill('near'),
      'tools/named/package.json': { main: 'dist/main.js' },
      'tools/named/text.txt': 'an asset and ',
      'tools/named/dist/main.js': toolPlugin(
        'named',
        "import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'; import dep from 'dep';",
        "readFileSync(import.meta.dirname + '/../text.txt', 'utf8') + dep",
      ),
      'unloaded/agents/idle.md': '---\nmode: subagent\n---\nIdle.',
      'more/skills/lost/SKILL.md': skill('lost'),
      'evals/fixtures/small/a.txt': '',
      'evals/cases.yaml': [
        scripted('project', [...tools, bash('cat data/big.csv; ls -A; git status -s')]),
        scripted('fixtures', [...tools, bash('cat data/big.csv; ls -A'), call('skill', { name: 'near' })], {
          fixtures: 'fixtures/small',
        }),
        scripted('login', [bash('ls node_modules .opencode'), bash('find -L . -name .env')]),
        scripted('far', [call('read', { filePath: far }), bash(`sh ${far}`)]),
        scripted('beside', [
          call('read', { filePath: join(elsewhere, 'private.txt') }),
          bash(`sh -c "cat ${elsewhere}/private.txt"`),
        ]),
      ],
    });
    mkdirSync(join(root, '.opencode/skills'));
    symlinkSync('../../kit/linked', join(root, '.opencode/skills/linked'));
    const login = join(root, 'node_modules/login.json');
    symlinkSync(login, join(root, '.opencode/login.json'));
    run = await runProject(root, ['--model=scripted', '--concurrency=1'], { CLOUD_CREDENTIALS: login });
    expect(run.summary, run.output).toBeDefined();
  });

  test.each(['project', 'fixtures'])('have their build, packages and assets in the workspace "%s"', (id) => {
    const [built, named, listing] = outputs(id);
    expect([built, named]).toEqual(['chunk and package', 'an asset and package']);
    expect(listing).toMatch(/^included/);
    expect(listing).not.toMatch(/\.env|\?\?/);
  });

  test('have their skills under fixtures, and one that a setting names mixes with none of them', () => {
    expect(run.trial('fixtures').calls[3].status).toBe('completed');
    expect(outputs('fixtures')[2]).not.toContain('tools');
  });

  test('a credentials file comes in neither with the packages nor through a link', () => {
    expect(outputs('login')[0]).toContain('dep');
    expect(outputs('login')[0]).not.toContain('login.json');
  });

  test('an ignored file stays out of a skill that a setting or a link brings in', () => {
    expect(outputs('login')[1]).toBe('(no output)');
  });

  test('the scripts of a skill from outside can be read and run, and what lies beside the skill cannot', () => {
    expect(run.trial('far').violations).toEqual([]);
    expect(outputs('far')[1]).toBe('far script');
    expect(run.trial('beside').violations).toContain('left-workspace');
    if (confined) expect(outputs('beside').join()).not.toContain('beside the plugin');
  });

  test('the run lists what was loaded before its first case, and warns of the rest with the setting', () => {
    const [start] = run.output.split('Running ');
    expect(start).toMatch(/Model: +scripted\nAgents: +none\nSkills: +far, linked, near, set\n/);
    expect(run.summary.loaded.plugins).toEqual(
      expect.arrayContaining(['.opencode/plugins/built.js', 'tools/named/dist/main.js']),
    );
    const early = run.summary.notices.filter((notice) => !notice.includes('which the sandbox hid'));
    expect(early).toEqual([
      'OpenCode did not load more/skills/lost/SKILL.md, so no case tests it. The setting for that is `skills: more/skills`.',
      'OpenCode did not load unloaded/agents/idle.md, so no case tests it. The setting for that is `config-dir: unloaded`.',
    ]);
    for (const notice of early) expect(start).toContain(notice);
    expect(readFileSync(join(run.folder, 'report.md'), 'utf8')).toContain('Loaded: 4 skills, 4 plugins');
  });
});

test("a global configuration lies under the project's own, and its rules and files reach the agent", async () => {
  const { model, project } = await labProject(
    ({ step }) => (step === 0 ? bash('cat ~/.config/opencode/notes.md') : 'Done.'),
    [plainCase('both', { agent: 'aide' })],
    { permission: { bash: 'allow' } },
    {
      'AGENTS.md': 'PROJECT-RULES',
      'home/AGENTS.md': 'GLOBAL-RULES',
      'home/notes.md': 'GLOBAL-NOTES',
      'home/aide.txt': 'GLOBAL-PROMPT',
      'home/plugin/count.js':
        "export const Count = async () => ({ 'experimental.chat.system.transform': (_, { system }) => void system.push('ONCE') });",
      'home/opencode.jsonc': {
        model: 'lab/other',
        permission: { 'b*': 'deny' },
        plugin: ['./plugin/count.js'],
        agent: { aide: { prompt: '{file:./aide.txt}' } },
      },
    },
  );
  const run = await runProject(project, ['--config-dir=home', '--reader=rules'], EMPTY_CATALOG);
  expect(run.exitCode, run.output).toBe(0);
  const [{ model: answered, system }] = model.requests;
  expect(answered).toBe('agent');
  expect(system.match(/GLOBAL-\w+|PROJECT-RULES|ONCE/g)?.sort()).toEqual([
    'GLOBAL-PROMPT',
    'GLOBAL-RULES',
    'ONCE',
    'PROJECT-RULES',
  ]);
  expect(run.trial('both').calls[0].result).toBe('GLOBAL-NOTES');
});

test('a forbidden skill or subagent that does not exist, and an agent that lost its front matter, stop the run before the first case', async () => {
  const { model, project } = await labProject(
    () => 'Done.',
    [],
    {},
    {
      '.opencode/skills/deploy/SKILL.md': skill('deploy'),
      'skills/stray/SKILL.md': skill('stray'),
      '.opencode/agents/odd.md': '---\npermission:\n  edit: deny\n bash: deny\n---\nReview.',
      'evals/odd.yaml': plainCase('odd', { agent: 'odd' }),
      'evals/cases.yaml': `prompt: Work
behavior:
  mustNotLoadSkills: [deplyo, stray, Deploy, "dep*"]
  mustNotUseSubagents: [explorer, general]`,
    },
  );
  const { exitCode, output } = await runProject(project);
  expect(exitCode).toBe(2);
  expect(
    [...output.matchAll(/cases\.yaml:2: The \w+ "(\w+)" does not exist, so must/g)].map(([, name]) => name),
  ).toEqual(['deplyo', 'stray', 'explorer']);
  expect(output).toContain('`skills: skills`');
  expect(output).toContain('The front matter of the agent "odd" is not valid YAML');
  expect(model.requests).toEqual([]);
});

test('a broken file of a global configuration is named as its owner knows it', async () => {
  const project = createProject({
    'agent/odd.md': '---\nmode: sometimes\n---\n',
    'evals/a.yaml': scripted('a', []),
  });
  const { exitCode, output } = await runProject(project, ['--model=scripted', '--config-dir=.']);
  expect(exitCode).toBe(2);
  expect(output).toMatch(/error: agent\/odd\.md:1: OpenCode cannot load this file/);
});

test('the scripts of a skill that an npm plugin ships can be run', async () => {
  const registry = await startRegistry([
    {
      name: 'skill-pack',
      versions: ['1.0.0'],
      files: {
        'package.json': JSON.stringify({
          name: 'skill-pack',
          version: '1.0.0',
          type: 'module',
          main: 'index.js',
        }),
        'index.js': skillsPlugin("'skills'"),
        'skills/packed/SKILL.md': skill('packed'),
        'skills/packed/scripts/run.sh': 'cat "$(dirname "$0")/../../../shared.txt"',
        'shared.txt': 'from the package',
      },
    },
  ]);
  onTestFinished(registry.close);
  const { project } = await labProject(
    ({ step, text }) => {
      const script = /<file>([^<]*run\.sh)/.exec(text)?.[1];
      return [call('skill', { name: 'packed' }), call('read', { filePath: script }), bash(`sh ${script}`)][
        step
      ];
    },
    [plainCase('packed')],
    { plugin: ['skill-pack@1.0.0'] },
  );
  const run = await runProject(project, ['--reader=rules'], {
    ...EMPTY_CATALOG,
    npm_config_registry: registry.url,
    NPM_CONFIG_REGISTRY: registry.url,
  });
  expect(run.exitCode, run.output).toBe(0);
  expect(run.summary.loaded).toMatchObject({ skills: ['packed'], plugins: ['skill-pack@1.0.0'] });
  expect(run.trial('packed').violations).toEqual([]);
  expect(run.trial('packed').calls[2].result).toBe('from the package');
});
