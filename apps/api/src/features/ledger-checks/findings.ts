const MAX_KEPT = 50;

/** What a check has seen so far. */
export class Findings {
  records = 0;
  verdicts = 0;
  faultCount = 0;
  readonly faults: string[] = [];

  fault(message: string): void {
    this.faultCount += 1;
    if (this.faults.length < MAX_KEPT) this.faults.push(message);
  }
}
