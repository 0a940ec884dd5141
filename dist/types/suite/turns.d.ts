import type { Reader } from '../input/reader.js';
import type { ScriptStep } from '../opencode/script.js';
import type { ApprovalStrategy, Prompt } from './case.js';
import type { CaseKeys, WrittenStep } from './schema.js';
export declare function promptsOf(keys: CaseKeys, reader: Reader): Prompt[];
export declare function strategyOf(keys: CaseKeys, reader: Reader): ApprovalStrategy;
export declare function scriptOf(steps: (string | WrittenStep)[], reader: Reader): ScriptStep[];
