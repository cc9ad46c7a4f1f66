export interface LedgerCheckListing {
  id: string;
  startedAt: string;
  /** Null while it runs, or if it was cut short. */
  finishedAt: string | null;
  isRunning: boolean;
  records: number;
  verdicts: number;
  faultCount: number;
  faults: string[];
}
