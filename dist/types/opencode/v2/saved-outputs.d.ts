/** The files in which OpenCode keeps the outputs of one conversation, as far as it tells the model of them. */
export declare class SavedOutputs {
    private readonly home;
    private readonly onSaved;
    /** Every command has one. Its output could name any file, so only these count. */
    private readonly ofCommands;
    /** `home` is the server's. */
    constructor(home: string, onSaved: (file: string) => void);
    noteCommand(file: string): void;
    noteResult(text: string, { outputPath }?: Record<string, unknown>): void;
}
