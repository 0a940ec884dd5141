import type { NpmContext } from './npm.js';
import type { Major } from './releases.js';
type Context = Pick<NpmContext, 'cache' | 'environment' | 'signal'>;
/** Undefined when the program does not say. What is wrong with it is then told by the start of the server. */
export declare function majorOfBinary(path: string, context: Context): Promise<Major | undefined>;
export {};
