import { type Checkpoint, fingerprintOf, hasValidSignature } from '@castbook/ledger';
import { isOf, restoreKind } from '@castbook/records';
import { about, type Finding } from './finding';
import { type BundleRecord, isWhole } from './format';

function whyNotComparable(earlier: Checkpoint, current: Checkpoint): string | undefined {
  if (!hasValidSignature(earlier)) return "The earlier checkpoint's signature is not valid.";
  if (earlier.project.id !== current.project.id) {
    return `The earlier checkpoint is of another project, ${earlier.project.code}.`;
  }
  return undefined;
}

/** A restore loses what came after its backup. That explains a mismatch, but does not excuse it. */
function restoresSince({ madeAt }: Checkpoint, records: BundleRecord[]): Finding[] {
  return records.filter(isWhole).flatMap((record) => {
    if (!isOf(restoreKind, record) || record.receivedAt < madeAt) return [];
    const { backupTakenAt } = record.body.data;
    return about(
      record,
      `The plant says that it restored a backup of ${backupTakenAt}, which may explain this.`,
    );
  });
}

/** That every record which an earlier checkpoint covered is still here, under the same key. */
export function checkGrowth(
  earlier: Checkpoint,
  current: Checkpoint,
  records: BundleRecord[],
): Finding[] {
  const refusal = whyNotComparable(earlier, current);
  if (refusal) return [{ message: refusal }];

  const byPlace = new Map(
    records.map((record) => [`${record.subject} ${record.sequence}`, record]),
  );
  const lost = earlier.chains.flatMap(({ subject, length, hash }): Finding[] => {
    const record = byPlace.get(`${subject} ${length}`);
    if (!record) {
      return [
        { message: `Record ${length} of ${subject} was in the earlier checkpoint, and is gone.` },
      ];
    }
    const rewritten = 'It, or a record before it, was rewritten since the earlier checkpoint.';
    return record.hash === hash ? [] : [about(record, rewritten)];
  });

  const faults = lost.length > 0 ? [...lost, ...restoresSince(earlier, records)] : [];
  if (lost.length > 0 && earlier.madeAt > current.madeAt) {
    const message =
      'The earlier checkpoint was signed after this bundle was made. Were the two swapped?';
    faults.unshift({ message });
  }
  if (earlier.publicKey !== current.publicKey) {
    faults.push({
      message: `The signing key has changed. It was ${fingerprintOf(earlier.publicKey)}.`,
    });
  }
  return faults;
}
