import type { Problem } from '../../input/problem.js';
import type { Settings } from '../../settings/schema.js';
import type { AnswerKey } from '../answer-key.js';
import type { Case } from '../case.js';
/** Warns of cases that send the agent to a place in the suite's folder, where it will find nothing. */
export declare function missedFiles(cases: readonly Case[], { folders, workFolders }: AnswerKey, { workingDirectory, include }: Pick<Settings, 'workingDirectory' | 'include'>): Problem[];
/** Errors for cases whose fixtures lie in what some other case hides. */
export declare function hiddenFixtures(cases: readonly Case[], { hiddenSources }: AnswerKey, project: string): Problem[];
