import { type Definition } from '../opencode/project/definitions.js';
import type { Layout } from '../opencode/project/layout.js';
/** One warning for each cure. A file is loaded when OpenCode has one of its kind and name, as with a copy for another tool. */
export declare function unloadedWarnings(definitions: readonly Definition[], known: Record<Definition['kind'], ReadonlySet<string>>, layout: Layout): string[];
/** A setting that loads nothing has most likely missed its folder. */
export declare function emptyFolderWarnings(definitions: readonly Definition[], { project, skills, configDir }: Layout): string[];
