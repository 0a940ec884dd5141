import { type Settings } from '../settings/schema.js';
/**
 * The flags that, after `run <file> --id <id>`, repeat a case as this run played it. That command reads the
 * config file again, so each setting is held against what it would be there.
 */
export declare function rerunFlags(settings: Settings, config: string | undefined): string[];
/** A saved run's flags, with those that score a trial as they are now. */
export declare function withScoringOf(saved: readonly string[], now: readonly string[]): string[];
