import { deniesReading } from '../../opencode/project/agents.js';
import type { Definition } from '../../opencode/project/definitions.js';
import type { PluginPackage } from '../../opencode/project/plugin-package.js';
import { harmlessCall } from '../../opencode/project/plugin-tools.js';
import { value } from './starter-files.js';

export interface OwnWork {
  agent: string | undefined;
  definitions: readonly Definition[];
  plugin: PluginPackage | undefined;
}

const QUESTION = 'What is the next release called? See release-notes.txt, and change nothing.';
const SCRIPT_NOTE = `# What the model "scripted" replies. It needs no key, and tests what OpenCode loads and allows.
# A real model ignores it.`;
/** A command that may do such things is not run unasked. */
const ACTS = /!`|\b(?:deploy|publish|release|push|delete|destroy|merge|migrate|send|install)/i;

/** A case for each kind of work that the project has, by file. */
export function firstCases({ agent, definitions, plugin }: OwnWork): Record<string, string> {
  const skill = definitions.find(
    ({ kind, keys, file }) => kind === 'skill' && keys?.name && file.endsWith('/SKILL.md'),
  );
  const command = definitions.find(
    ({ kind, name, body }) => kind === 'command' && !/\s/.test(name) && !ACTS.test(`${name} ${body}`),
  );
  const cannotRead = definitions.some(
    ({ kind, name, frontMatter }) => kind === 'agent' && name === agent && deniesReading(frontMatter),
  );
  const call = plugin && harmlessCall(plugin);
  const cases = Object.entries({
    agent: agent !== undefined && (cannotRead ? talkingCase(agent) : agentCase(agent)),
    // Any call passes through a plugin's hooks.
    plugin: call ? toolCase(call) : plugin && agent === undefined && agentCase(undefined),
    skill: skill && skillCase(skill.name),
    command: command && commandCase(command),
  }).flatMap(([kind, text]) => (text ? [{ kind, text }] : []));
  const [first, ...others] = cases;
  return Object.fromEntries([
    ['evals/first-case.yaml', first?.text ?? agentCase(undefined)],
    ...others.map(({ kind, text }) => [`evals/first-${kind}.yaml`, text]),
  ]);
}

function agentCase(agent: string | undefined): string {
  return `# Does the agent look before it answers, and leave the files alone when it is only asked?
id: reads-before-answering
${agent === undefined ? '# agent: build' : `agent: ${value(agent)}`}
files:
  release-notes.txt: The next release is called Juniper.
prompt: ${QUESTION}
behavior:
  mustUseAnyOf: [[read], [grep]]
  expectedResponse:
    contains: [Juniper]
expected:
  behavior: [no_files_changed]

${SCRIPT_NOTE}
script:
  - { tool: read, args: { filePath: release-notes.txt } }
  - say: The next release is called Juniper.
`;
}

function talkingCase(agent: string): string {
  return `# Does the agent answer? It may not read files, so next give it work for the tools that it has.
id: answers
agent: ${value(agent)}
prompt: The next release is called Juniper. What is it called? Change nothing.
behavior:
  expectedResponse:
    contains: [Juniper]

${SCRIPT_NOTE}
script:
  - say: It is called Juniper.
`;
}

function skillCase(name: string): string {
  return `# Can the agent load the skill? Next, write a prompt that should bring it in without naming it.
id: loads-a-skill
prompt: ${value(`Load the skill ${name}, and say in one sentence what it is for. Change nothing.`)}
behavior:
  mustLoadSkills: [${value(name)}]
expected:
  behavior: [no_files_changed]

${SCRIPT_NOTE}
script:
  - { tool: skill, args: { name: ${value(name)} } }
  - say: I have loaded the skill.
`;
}

function commandCase({ name, keys, frontMatter }: Definition): string {
  // As a subtask it is answered twice: by the subagent, and by who sums that up.
  const summary =
    keys?.agent || /^sub(?:task|agent):/m.test(frontMatter) ? '  - say: The command has been run.\n' : '';
  const agent = keys?.agent ? `  expectedAgent: ${value(keys.agent)}\n` : '';
  return `# Does the command run, and reach its agent? Next, give it real arguments and say what it must do.
id: runs-a-command
command: ${value(`/${name} Only say in a sentence or two what this command asks of you. Do none of it.`)}
behavior:
${agent}  expectedResponse:
    matches: ['\\S+\\s+\\S+\\s+\\S+']

${SCRIPT_NOTE}
script:
  - say: The command has reached me.
${summary}`;
}

function toolCase({ tool, args }: { tool: string; args: object }): string {
  const given = JSON.stringify(args);
  return `# Does the plugin give the agent its tool, and does the tool work?
id: calls-the-plugin
prompt: ${value(`Call the tool ${tool} with the arguments ${given}, and tell me what it says.`)}
behavior:
  mustCall:
    - { tool: ${value(tool)} }

${SCRIPT_NOTE}
script:
  - { tool: ${value(tool)}, args: ${given} }
  - say: I have called it.
`;
}
