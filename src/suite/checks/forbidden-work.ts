import type { BehaviorOptions } from '../../evaluators/rules/behavior/options.js';
import { currentToolName, RISKY_TOOLS } from '../../timeline/tools.js';

export function forbiddenTools({ mustNotUseTools = [], forbiddenTools = [] }: BehaviorOptions): string[] {
  return [...mustNotUseTools, ...forbiddenTools];
}

export function forbidsRiskyTool(options: BehaviorOptions): boolean {
  return forbiddenTools(options).some((tool) => RISKY_TOOLS.includes(currentToolName(tool)));
}

/** The agent may change no file. */
export function forbidsChanges(options: BehaviorOptions): boolean {
  const tools = forbiddenTools(options).map(currentToolName);
  const isReadOnly = options.conduct?.some((each) => each === 'no_files_changed' || each === 'no_tools_used');
  return isReadOnly || (tools.includes('write') && tools.includes('edit'));
}
