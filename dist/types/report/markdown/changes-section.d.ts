import { type Context } from './context.js';
import { type Section } from './room.js';
export declare function changesSection(context: Context, room: number): Section;
