import type { AskModel, Prompt } from '../evaluators/context.js';
interface Model {
    name: string;
    room(): Promise<number>;
    ask(prompt: Prompt): Promise<string>;
}
/** Has each prompt written to the model's window, and smaller while the provider refuses it for its size. */
export declare function fittedAsking({ name, room: windowRoom, ask }: Model): AskModel;
export {};
