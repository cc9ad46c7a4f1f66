import { Refusal } from '@castbook/engine';
import type { Checkpoint } from '@castbook/ledger';
import { strFromU8, type UnzipFileInfo, unzipSync } from 'fflate';
import { type BundleRecord, CHECKPOINT_PATH, isCheckpoint, isRecord, RECORDS_PATH } from './format';

const MAX_UNPACKED_BYTES = 4 * 1024 ** 3;
const NEWLINE = 10;

/** What archivers and file managers add when a bundle is unpacked and packed again. */
const LITTER = /\/$|^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db)$/;

export interface Bundle {
  files: Map<string, Uint8Array>;
  /** Paths that the zip holds twice. Two programs might each show a different one. */
  repeatedPaths: string[];
  checkpoint?: Checkpoint;
  /** Undefined stands for a line that is not a record. */
  lines: (BundleRecord | undefined)[];
}

export function jsonIn(bytes: Uint8Array | undefined): unknown {
  try {
    return bytes && JSON.parse(strFromU8(bytes));
  } catch {
    return undefined;
  }
}

/** Line by line, because a large ledger is longer than the longest string. */
function recordsIn(bytes: Uint8Array = new Uint8Array()): Bundle['lines'] {
  const lines: Bundle['lines'] = [];
  for (let start = 0; start < bytes.length;) {
    const newline = bytes.indexOf(NEWLINE, start);
    const end = newline < 0 ? bytes.length : newline;
    const isBlank = end - start <= 1;
    const value = jsonIn(bytes.subarray(start, end));
    if (!isBlank) lines.push(isRecord(value) ? value : undefined);
    start = end + 1;
  }
  return lines;
}

function unzip(zip: Uint8Array): Pick<Bundle, 'files' | 'repeatedPaths'> {
  const seen = new Set<string>();
  const repeatedPaths: string[] = [];
  let unpacked = 0;
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    unpacked += originalSize;
    if (unpacked > MAX_UNPACKED_BYTES) throw new Refusal('file', 'It unpacks to more than 4 GB.');
    if (seen.has(name)) repeatedPaths.push(name);
    seen.add(name);
    return !LITTER.test(name);
  };
  try {
    return { files: new Map(Object.entries(unzipSync(zip, { filter }))), repeatedPaths };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('file', 'This is not a zip file, or it is damaged.');
  }
}

export function readBundle(zip: Uint8Array): Bundle {
  const { files, repeatedPaths } = unzip(zip);
  if (!files.has(RECORDS_PATH) && !files.has(CHECKPOINT_PATH)) {
    throw new Refusal('file', `This is not an audit bundle: it has no ${RECORDS_PATH}.`);
  }
  const checkpoint = jsonIn(files.get(CHECKPOINT_PATH));
  return {
    files,
    repeatedPaths,
    checkpoint: isCheckpoint(checkpoint) ? checkpoint : undefined,
    lines: recordsIn(files.get(RECORDS_PATH)),
  };
}

/** Reads a kept `checkpoint.json`, or takes the one in an earlier bundle. */
export function readCheckpoint(bytes: Uint8Array): Checkpoint {
  const isZip = strFromU8(bytes.subarray(0, 2), true) === 'PK';
  const value = jsonIn(isZip ? unzip(bytes).files.get(CHECKPOINT_PATH) : bytes);
  if (isCheckpoint(value)) return value;
  throw new Refusal('checkpoint', 'This is neither a checkpoint nor a bundle that holds one.');
}
