import { resolve } from 'node:path';
import { nearMiss } from '../../../input/suggestion.js';
import type { ConfigText } from './config-text.js';
import { type Finding, note, quoted, stop } from './findings.js';
import { CONTENT, type Logged } from './log.js';
import { RULES_CURE } from './rules.js';
import type { Document } from './sources.js';

const words = (text: string): string[] => text.split(/\s+/);

/** No trial depends on these, or the run sets them itself. */
const IDLE =
  words(`$schema autoshare autoupdate enterprise keybinds layout logLevel server share snapshot snapshots
  theme tui update username watcher`);
/** The agent keeps its prompt and its rules without these. */
const MINOR =
  words(`attachment command commands compaction experimental formatter lsp mcp media reference references
  skills small_model subagent_depth timezone tool_output warming worktree`);
const VITAL =
  words(`agent agents default_agent disabled_providers enabled_providers instructions mode model permission
  permissions plugin plugins policies provider providers shell tools websearch`);
/** Facts about a model, and switches of the terminal. */
const IDLE_PATH =
  /^provider\..+\.models\..+\.(?:release_date|attachment|reasoning|temperature|experimental|status|interleaved)$|^experimental\.(?:disable_paste_summary|openTelemetry)$/;
const RESTRICTS = /^experimental\.(?:policies|primary_tools)\b/;
/** Version 1's keys of an agent, with version 2's. */
const AGENT_KEYS: Record<string, string> = { prompt: 'system', disable: 'disabled' };
const CURES: [RegExp, string][] = [
  [/\bpermissions\b/, RULES_CURE],
  [/^permission\b/, 'A rule is "allow", "ask" or "deny".'],
  [/^model$/, 'Write it as provider/model.'],
  [/^(?:agents?|mode)\./, 'One of its keys has a wrong value, so the whole agent is lost, with its rules.'],
];

interface Loaded {
  directory: string;
  logged: Logged[];
  /** Undefined for a config that OpenCode rejected. */
  info: Document['info'] | undefined;
  /** The MCP servers that are not switched off. */
  servers: string[];
}

/** What OpenCode dropped of one config. No message holds a value. */
export function configFindings(config: ConfigText, loaded: Loaded): Finding[] {
  if (config.isEmpty) return [];
  const found = loaded.logged.flatMap((entry) =>
    entry.source === config.file ? (findingOf(config, entry, loaded) ?? []) : [],
  );
  if (!loaded.info) return [rejection(config)];
  const lsp = config.find('lsp');
  return [
    ...found,
    ...config.keysAt('').flatMap((key) => unknownKey(config, key)),
    ...unknownInEntries(config, loaded.info),
    ...(lsp.value ? [note(lsp, 'OpenCode 2 runs no language servers, so "lsp" does nothing.')] : []),
  ];
}

function rejection({ fault }: ConfigText): Finding {
  return stop(fault, `OpenCode cannot load this file. ${fault.message}`);
}

function findingOf(config: ConfigText, entry: Logged, { directory, servers }: Loaded): Finding | undefined {
  if (entry.kind === 'agent-fields') return undefined;
  if (entry.kind === 'missing-file') {
    const written = entry.reference.slice('{file:'.length, -1);
    // Each directory resolves this config's paths from itself.
    if (config.file === CONTENT && !written.startsWith('~') && resolve(directory, written) !== entry.path)
      return undefined;
    const offset = config.text.indexOf(entry.reference);
    return stop(
      config.placeAt(Math.max(0, offset)),
      `${offset < 0 ? 'A {file:…}' : entry.reference} names a file that cannot be read. Add the file, or correct the path.`,
    );
  }
  const path = entry.path.slice('$.'.length);
  const [section = ''] = path.split('.');
  if (!path || IDLE.includes(section) || (entry.kind === 'unsupported' && IDLE_PATH.test(path)))
    return undefined;
  const at = config.find(path);
  // The log has a key with its variables filled in.
  const key = at.keys.join('.') || section;
  if (entry.kind === 'conflict')
    return (
      section === 'agents' && config.keysAt('agent').concat(config.keysAt('mode')).includes(path.slice(7))
        ? stop
        : note
    )(at, `"${key}" is written twice, in two spellings, and OpenCode 2 drops the older one. Keep one.`);
  if (entry.kind === 'unsupported') {
    if (section === 'mcp')
      return config.find(`${path}.enabled`).value === false && servers.includes(at.keys[1] ?? '')
        ? stop(at, `OpenCode 2 ignores "${key}", so the server stays on. Repeat its whole entry here.`)
        : undefined;
    if (/^(?:agent|mode)\..*\.name$/.test(path) && at.value === at.keys[1]) return undefined;
    return RESTRICTS.test(path)
      ? stop(
          at,
          `OpenCode 2 ignores "${key}", so subagents get those tools. Deny them in each subagent's rules.`,
        )
      : note(at, `OpenCode 2 ignores "${key}".`);
  }
  const isUnset = section === 'model' && `${at.value}`.includes('{env:');
  const isMinor = isUnset || (MINOR.includes(section) && !RESTRICTS.test(path));
  const cure = CURES.find(([pattern]) => pattern.test(path))?.[1] ?? 'Correct it, or remove it.';
  return (isMinor ? note : stop)(at, `OpenCode skips "${key}", which is malformed. ${cure}`);
}

/** Of these OpenCode logs nothing. */
function unknownKey(config: ConfigText, key: string): Finding[] {
  const known = [...VITAL, ...MINOR, ...IDLE];
  if (known.includes(key) || /^(?:\/\/|[$_#])/.test(key)) return [];
  const meant = nearMiss(key, known);
  const message = `OpenCode 2 ignores "${key}".${meant ? ` Did you mean "${meant}"?` : ''}`;
  return [(meant && VITAL.includes(meant) ? stop : note)(config.find(key), message)];
}

function unknownInEntries(config: ConfigText, { agents, commands, mcp }: Document['info']): Finding[] {
  return Object.entries({ agents, commands, 'mcp.servers': mcp.servers }).flatMap(([section, taken]) =>
    Object.entries(taken).flatMap(([name, kept]) => {
      const path = `${section}.${name}`;
      const dropped = config.keysAt(path).filter((key) => !(key in kept));
      return dropped.flatMap((key) => {
        const at = config.find(`${path}.${key}`);
        const ignores = `OpenCode 2 ignores ${quoted([`${path}.${key}`])}.`;
        if (section === 'mcp.servers' && key === 'enabled')
          return at.value === false && !kept.disabled ? stop(at, `${ignores} Write "disabled": true.`) : [];
        if (section !== 'agents') return note(at, ignores);
        // The check of the spelling has these.
        if (key === 'permission' || key === 'tools' || (key === 'name' && at.value === name)) return [];
        const meant = AGENT_KEYS[key] ?? nearMiss(key, ['permissions', 'system', 'disabled']);
        return meant && at.value ? stop(at, `${ignores} Write "${meant}".`) : note(at, ignores);
      });
    }),
  );
}
