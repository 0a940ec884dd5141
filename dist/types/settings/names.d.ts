/** A setting's name as a flag, an input and a key of the config file. */
export declare function kebabCase(name: string): string;
