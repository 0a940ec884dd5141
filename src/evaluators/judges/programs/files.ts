import type { EvaluatorSpec } from '../../spec.js';
import { aggregatorProgram, codeJudgeOptions, compositeOptions, moduleOptions } from '../options.js';
import { locateFile, locateScript } from './script.js';

/** The absolute files that a judge's declaration names, its members' included. One may not exist. */
export function programFiles(spec: EvaluatorSpec, caseDirectory: string, projectDirectory: string): string[] {
  const folders = { caseDirectory, projectDirectory };
  switch (spec.type) {
    case 'code_judge':
      return locateScript(codeJudgeOptions.parse(spec.options), folders).files;
    case 'module':
      return [locateFile(moduleOptions.parse(spec.options).path, folders)];
    case 'composite': {
      const aggregator = aggregatorProgram(compositeOptions.parse(spec.options));
      return [
        ...(spec.members ?? []).flatMap((member) => programFiles(member, caseDirectory, projectDirectory)),
        ...(aggregator ? locateScript(aggregator, folders).files : []),
      ];
    }
    default:
      return [];
  }
}
