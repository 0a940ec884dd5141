import { RULE_OPTION_SCHEMAS } from './options.js';
import type { EvaluatorSpec } from './spec.js';

/** The files to read and the commands to run once the agent is done, so that rules can stay pure. */
export function neededObservations(specs: readonly EvaluatorSpec[]): { files: string[]; commands: string[] } {
  const needs = specs.map(({ type, options, members = [] }) => {
    if (type === 'outcome') {
      const { files = {}, commands = [] } = RULE_OPTION_SCHEMAS.outcome.parse(options);
      return { files: Object.keys(files), commands };
    }
    if (type !== 'behavior') return neededObservations(members);
    const { contentExpectations = [] } = RULE_OPTION_SCHEMAS.behavior.parse(options);
    return { files: contentExpectations.map(({ filePath }) => filePath), commands: [] };
  });
  return {
    files: [...new Set(needs.flatMap(({ files }) => files))],
    commands: [...new Set(needs.flatMap(({ commands }) => commands))],
  };
}
