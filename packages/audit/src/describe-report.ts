import type { BundleReport } from './verify-bundle';

export function headlineOf({ verdict, faults }: BundleReport): string {
  if (verdict === 'pass')
    return 'Verified. The records are as they were signed, and every verdict follows from its inputs.';
  return `Not verified. ${faults.length === 1 ? 'One fault was' : `${faults.length} faults were`} found.`;
}

/** A checkpoint names no zone. */
function inUtc(instant: string): string {
  return `${instant.slice(0, 'yyyy-mm-ddThh:mm'.length).replace('T', ' ')} UTC`;
}

/** What was checked, as labels and values. */
export function summaryOf(report: BundleReport): [string, string][] {
  const { records, chains, withheld, grownSince, verdict } = report;
  const others =
    withheld > 0 ? `; ${withheld} are other projects', with their contents withheld` : '';
  const growth = grownSince
    ? `It has only grown since the checkpoint of ${inUtc(grownSince)}, under the same key`
    : 'It was not compared with an earlier checkpoint. Keep this one for next time';
  const rows: [string, string | undefined][] = [
    ['Plant', report.plant],
    ['Project', report.project],
    ['Signed', report.madeAt && inUtc(report.madeAt)],
    ['Key fingerprint', report.fingerprint],
    ['Records', `${records} in ${chains} chains${others}`],
    ['Verdicts recomputed', String(report.verdicts)],
    ['Attachments', String(report.attachments)],
    ['History', verdict === 'pass' ? growth : undefined],
  ];
  return rows.filter((row): row is [string, string] => row[1] !== undefined);
}
