import type { Nonconformance, PourFile } from '@castbook/records';

/** What every part of a nonconformance's page is drawn from. */
export interface CaseProps {
  file: PourFile;
  nonconformance: Nonconformance;
}
