import type { Checkpoint, Sha256 } from '@castbook/ledger';
import { ChainWalker } from './chain-walker';
import { about, type Finding } from './finding';
import { isWhole, type BundleRecord } from './format';
import type { Bundle } from './read-bundle';

function misplacement(
  record: BundleRecord,
  checkpoint: Checkpoint,
  signedLength = 0,
): string | undefined {
  const isAnothers = record.projectId !== null && record.projectId !== checkpoint.project.id;
  if (!isWhole(record) && !isAnothers) {
    return "Its contents are withheld, which is allowed only for another project's record.";
  }
  if (record.sequence > signedLength) return 'It was added after the checkpoint was signed.';
  return undefined;
}

function checkEnds({ chains }: Checkpoint, walker: ChainWalker): Finding[] {
  return chains.flatMap(({ subject, length, hash }): Finding[] => {
    const head = walker.heads.get(subject);
    if (!head) return [{ message: `All ${length} records of ${subject} are missing.` }];
    if (walker.broken.has(subject) || head.length > length || head.hash === hash) return [];
    const message =
      head.length < length
        ? `Record ${head.length + 1} of ${subject} is missing: the checkpoint lists ${length}.`
        : `The records of ${subject} were rewritten: they do not end as the checkpoint says.`;
    return [{ message }];
  });
}

/** Every link and hash, and that the chains are exactly those that were signed. */
export function checkChains({ lines, checkpoint }: Bundle, sha256: Sha256): Finding[] {
  const walker = new ChainWalker(sha256);
  const signedLengths = new Map(checkpoint?.chains.map(({ subject, length }) => [subject, length]));
  const ids = new Set<string>();

  const faults = lines.flatMap((record, index): Finding[] => {
    if (!record) return [{ message: `Line ${index + 1} is not a record.` }];
    const problem =
      walker.step(record) ??
      (ids.has(record.id) ? 'An earlier record has the same id.' : undefined) ??
      (checkpoint && misplacement(record, checkpoint, signedLengths.get(record.subject)));
    ids.add(record.id);
    return problem ? [about(record, problem, index + 1)] : [];
  });
  if (!checkpoint) return faults;

  faults.push(...checkEnds(checkpoint, walker));
  const order = sha256(lines.map((record) => record?.hash).join(''));
  if (faults.length === 0 && order !== checkpoint.order) {
    faults.push({ message: 'The records are not in the order in which they were signed.' });
  }
  return faults;
}
