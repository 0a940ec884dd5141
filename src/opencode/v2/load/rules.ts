import * as z from 'zod';
import { nearMiss, respell } from '../../../input/suggestion.js';
import type { ConfigText } from './config-text.js';
import { type Finding, note, type Place, placeIn, stop } from './findings.js';
import type { Page } from './sources.js';

export const RULES_CURE =
  'It takes a list of { action, resource, effect }, with the effect allow, ask or deny.';

/** What OpenCode's own tools ask leave for. */
const ACTIONS = [
  ...['read', 'edit', 'glob', 'grep', 'shell', 'subagent', 'skill', 'question', 'webfetch', 'websearch'],
  ...['execute', 'external_directory', 'browser', 'todowrite'],
];
/** OpenCode translates such names under `permission`, and not under `permissions`. */
const SUCCESSORS: Record<string, string> = {
  bash: 'shell',
  task: 'subagent',
  write: 'edit',
  patch: 'edit',
  apply_patch: 'edit',
  multiedit: 'edit',
};

const rules = z
  .array(
    z.object({ action: z.string(), resource: z.string(), effect: z.string() }).optional().catch(undefined),
  )
  .catch([]);

/** Who else may have actions, whose names OpenCode does not tell. */
export interface OtherTools {
  servers: string[];
  hasPlugins: boolean;
}

export function rulesOfConfig(config: ConfigText, others: OtherTools): Finding[] {
  const lists = ['permissions', ...config.keysAt('agents').map((name) => `agents.${name}.permissions`)];
  const listed = lists.flatMap((path) =>
    deadRules(config.find(path).value, (position) => config.find(`${path}.${position}.action`), others),
  );
  // A policy names the action at the start of its resource.
  const policies = ['policies', 'experimental.policies'].flatMap((path) => {
    const asRules = rules.parse(config.find(path).value).map((policy) => {
      const [action, ...rest] = policy?.action === 'tool.use' ? policy.resource.split(':') : [];
      return { ...policy, action, resource: rest.join(':') };
    });
    return deadRules(asRules, (position) => config.find(`${path}.${position}.resource`), others);
  });
  return [...listed, ...policies];
}

export function rulesOfPage(page: Page, others: OtherTools): Finding[] {
  const placeOf = (position: number): Place => placeIn(page, ['permissions', position, 'action']);
  return deadRules(page.values.permissions, placeOf, others);
}

function deadRules(written: unknown, placeOf: (position: number) => Place, others: OtherTools): Finding[] {
  const list = rules.parse(written);
  return list.flatMap((rule, position) => {
    if (!rule) return [];
    const { action, resource, effect } = rule;
    const isOfServer = others.servers.some((name) => action.startsWith(`${name.replace(/[^\w-]/g, '_')}_`));
    if (ACTIONS.includes(action) || isOfServer) return [];
    const old = respell(action.replace(/(?<=[a-z])\*$/, ''), Object.keys(SUCCESSORS));
    const isDotted = others.servers.some((name) => action.startsWith(`${name}.`));
    const sure = isDotted ? action.replaceAll('.', '_') : old && SUCCESSORS[old];
    const meant = sure || (/[*?]/.test(action) ? undefined : nearMiss(action, ACTIONS));
    const isRepeated = list.some(
      (other) => other?.action === meant && other?.resource === resource && other.effect === effect,
    );
    if (!meant || isRepeated) return [];
    const cause = `No tool of OpenCode 2 has the action "${action}", so this rule`;
    return others.hasPlugins && !sure
      ? note(placeOf(position), `${cause} holds only for a plugin's tool. Did you mean "${meant}"?`)
      : stop(placeOf(position), `${cause} matches nothing. Write "${meant}".`);
  });
}
