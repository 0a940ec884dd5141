/** The dollars of a whole run: agents, judges and simulated users. */
export declare class Spending {
    private readonly limit;
    private readonly onSpent;
    private spent;
    constructor(limit: number | undefined, onSpent: () => void);
    add(dollars: number | null): void;
}
