import { type Problem } from '../input/problem.js';
import { type Settings } from './schema.js';
export interface SettingsRequest {
    /** Raw flags, inputs or options, in any spelling. Empty ones count as not given. */
    given: Record<string, unknown>;
    source: 'flag' | 'input' | 'option';
    config?: string | undefined;
    /** In place of the schema's own defaults. */
    defaults?: Partial<Settings> | undefined;
}
type Layer = Partial<Settings>;
/**
 * What is given beats the config file, which beats the defaults. Paths become absolute: a given one from the
 * current folder, one in the file from the file's folder. Those that name a part of the project, as `suite`
 * does, stay relative to it.
 */
export declare function loadSettings({ given, source, config, defaults }: SettingsRequest): {
    settings: Settings;
    /** What was asked for this very command: as given, or in a config file that was named. */
    asked: Layer;
    warnings: Problem[];
};
export {};
