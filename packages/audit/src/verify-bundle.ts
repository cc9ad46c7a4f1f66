import {
  fingerprintOf,
  hasValidSignature,
  portableSha256,
  type Checkpoint,
  type Sha256,
} from '@castbook/ledger';
import { checkChains } from './check-chains';
import { attachmentsOf, checkFiles } from './check-files';
import { checkGrowth } from './check-growth';
import { checkPour, type PourCheck } from './check-pour';
import { about, type Finding } from './finding';
import { CHECKPOINT_PATH, isWhole, type BundleRecord, type WholeRecord } from './format';
import { NeededAttachments } from './needed-attachments';
import type { Bundle } from './read-bundle';
import { contentsOf } from './read-contents';
import type { Engine } from './recompute';

export interface BundleReport extends PourCheck {
  verdict: 'pass' | 'fail';
  plant?: string;
  project?: string;
  madeAt?: string;
  fingerprint?: string;
  records: number;
  withheld: number;
  chains: number;
  attachments: number;
  /** Set when history was shown to have only grown since a checkpoint of this time. */
  grownSince?: string;
}

export interface VerifyOptions {
  earlier?: Checkpoint;
  sha256?: Sha256;
  engine?: Engine;
}

function checkSignature({ checkpoint }: Bundle): Finding[] {
  if (!checkpoint) {
    return [{ message: `${CHECKPOINT_PATH} is missing, damaged, or from a newer Castbook.` }];
  }
  return hasValidSignature(checkpoint)
    ? []
    : [{ message: "The checkpoint's signature is not valid." }];
}

function checkAttachments(
  records: WholeRecord[],
  files: Map<string, Uint8Array>,
  sha256: Sha256,
): Finding[] {
  const needed = new NeededAttachments();
  records.forEach((record) => needed.note(record));
  return [...needed.all].flatMap(([hash, record]) => {
    const bytes = files.get(hash);
    if (bytes && sha256(bytes) === hash) return [];
    return about(
      record as WholeRecord,
      `Its attachment ${hash} ${bytes ? 'was swapped' : 'is missing'}.`,
    );
  });
}

function checkContents(bundle: Bundle, records: BundleRecord[], options: VerifyOptions): PourCheck {
  const whole = records.filter(isWhole);
  const attachments = attachmentsOf(bundle);
  const ids = new Set(records.map((record) => record.id));
  try {
    const swapped = checkAttachments(whole, attachments, options.sha256 ?? portableSha256);
    const checks = contentsOf(whole, attachments).pours.map((file) =>
      checkPour(file, ids, options.engine),
    );
    return {
      verdicts: checks.reduce((sum, { verdicts }) => sum + verdicts, 0),
      faults: [...swapped, ...checks.flatMap(({ faults }) => faults)],
      corrected: checks.flatMap(({ corrected }) => corrected),
    };
  } catch (error) {
    // Records that were tampered with can be of any shape at all.
    const message = `The records cannot be read: ${error instanceof Error ? error.message : error}`;
    return { verdicts: 0, faults: [{ message }], corrected: [] };
  }
}

/** Checks every link, hash and signature, and works every verdict again. The first fault is first. */
export function verifyBundle(bundle: Bundle, options: VerifyOptions = {}): BundleReport {
  const { earlier, sha256 = portableSha256 } = options;
  const { checkpoint, lines } = bundle;
  const records = lines.filter((record) => record !== undefined);
  const lineNumbers = new Map(lines.map((record, index) => [record?.id, index + 1]));
  const withLine = ({ message, record }: Finding): Finding => ({
    message,
    record: record && { ...record, line: record.line ?? lineNumbers.get(record.id) },
  });

  const contents = checkContents(bundle, records, options);
  const found = [
    ...checkChains(bundle, sha256),
    ...contents.faults,
    ...checkSignature(bundle),
    ...checkFiles(bundle, sha256),
    ...(earlier && checkpoint ? checkGrowth(earlier, checkpoint, records) : []),
  ];
  const isSound = found.length === 0;

  return {
    verdict: isSound ? 'pass' : 'fail',
    plant: checkpoint?.plant.name,
    project: checkpoint?.project.code,
    madeAt: checkpoint?.madeAt,
    fingerprint: checkpoint && fingerprintOf(checkpoint.publicKey),
    records: records.length,
    withheld: records.filter((record) => !isWhole(record)).length,
    chains: new Set(records.map((record) => record.subject)).size,
    attachments: attachmentsOf(bundle).size,
    verdicts: contents.verdicts,
    grownSince: isSound ? earlier?.madeAt : undefined,
    faults: found.map(withLine),
    corrected: contents.corrected.map(withLine),
  };
}
