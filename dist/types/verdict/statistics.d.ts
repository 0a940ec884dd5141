export interface PassCount {
    passes: number;
    trials: number;
}
/** Wilson's score interval at 95%, from 0 to 1. */
export declare function wilsonInterval({ passes, trials }: PassCount): {
    low: number;
    high: number;
};
/** The chance that `k` of the trials, drawn without replacement, all passed: C(passes, k) / C(trials, k). */
export declare function passAllK({ passes, trials }: PassCount, k: number): number;
/** The chance that at least one of `k` trials passed. */
export declare function passAtK({ passes, trials }: PassCount, k: number): number;
/** Fisher's exact test, one-sided: the chance of so few passes `after`, or fewer, had nothing changed. */
export declare function chanceOfFall(before: PassCount, after: PassCount): number;
