import { createHash } from 'node:crypto';
import { optionsFor } from '../evaluators/lookup.js';
import { behavior } from '../evaluators/registry.js';
import { pathFrom } from '../input/paths.js';
import type { Traits } from '../results/summary.js';
import { promptHash, type UnnamedCase } from '../verdict/unnamed.js';
import type { Case } from './case.js';
import { forbiddenTools, isRisky } from './checks/forbidden-work.js';

/** A case apart from where it stands. */
type Content = Omit<Case, 'key' | 'file' | 'line' | 'lines' | 'definition' | 'unnamed'>;

const TRAIT_LENGTH = 16;

export function definitionOf(content: Content, project: string): string {
  // As saved baselines have it.
  const followUp =
    content.followUp && !optionsFor(behavior, content.evaluators).flatMap(forbiddenTools).some(isRisky);
  const attachments = content.task.attachments.map((path) => pathFrom(project, path));
  const fixtures = content.fixtures && pathFrom(project, content.fixtures);
  const hidden =
    content.hidden &&
    Object.fromEntries(Object.entries(content.hidden).map(([to, from]) => [to, pathFrom(project, from)]));
  return hashOf({ ...content, followUp, fixtures, hidden, task: { ...content.task, attachments } });
}

export function traitsOf(content: Content, project: string): Traits {
  return {
    content: definitionOf(withId(content, ''), project).slice(0, TRAIT_LENGTH),
    prompt: promptHash(content.prompts[0]?.text ?? ''),
    checks: hashOf(content.evaluators).slice(0, TRAIT_LENGTH),
  };
}

/** Those of the cases that are known by their traits. */
export function unnamedAmong(cases: readonly Case[], project: string): UnnamedCase[] {
  return cases.flatMap(({ key, file, line, lines: _lines, definition, unnamed, ...content }) => {
    const { id, description } = content;
    const definitionAs = (other: string): string => definitionOf(withId(content, other), project);
    return unnamed ? { key, id, file, line, description, definition, unnamed, definitionAs } : [];
  });
}

function withId(content: Content, id: string): Content {
  return { ...content, id, task: { ...content.task, id } };
}

function hashOf(data: unknown): string {
  const json = JSON.stringify(data, (_key, value) =>
    value === null || typeof value !== 'object' || Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))),
  );
  return createHash('sha256').update(json).digest('hex');
}
