import { type Layout } from '../opencode/project/layout.js';
import type { Settings } from '../settings/schema.js';
export type LayoutSettings = Pick<Settings, 'workingDirectory' | 'skills' | 'configDir' | 'plugins' | 'include'>;
/** Finds the parts that the settings name, and how much of the repository a workspace must hold. */
export declare function findLayout(settings: LayoutSettings): Layout;
