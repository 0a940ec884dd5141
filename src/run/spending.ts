/** The dollars of a whole run: agents, judges and simulated users. */
export class Spending {
  private spent = 0;

  constructor(
    private readonly limit: number | undefined,
    private readonly onSpent: () => void,
  ) {}

  add(dollars: number | null): void {
    this.spent += dollars ?? 0;
    if (this.limit !== undefined && this.spent >= this.limit) this.onSpent();
  }
}
