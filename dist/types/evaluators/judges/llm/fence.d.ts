export interface Fence {
    /** Tells the model what the fence means. */
    notice: string;
    wrap(label: string, text: string): string;
}
/** Marks an agent's text as data. The mark is drawn after the text was written, so the text cannot close it. */
export declare function createFence(): Fence;
