import { Refusal } from '@castbook/engine';

const MB = 1024 * 1024;

/** Far above real use: a year of eight sensors read every five minutes is 6 MB. */
export const FILE_LIMITS = {
  bytes: 100 * MB,
  /** All the parts of a workbook, once unzipped. */
  unpackedBytes: 500 * MB,
  /** The parts of a workbook that are held whole, such as its shared text. */
  heldBytes: 100 * MB,
  /** An .xls or .ods file is read whole, so these are lower. */
  xlsBytes: 30 * MB,
  /** An .ods file, once unzipped. */
  odsBytes: 40 * MB,
  /** Of either. Each takes about a kilobyte of memory while the file is read. */
  wholeCells: 250_000,
  /** The heap of a worker that reads a file, in megabytes. */
  workerMemoryMb: 512,
  sheets: 200,
  rows: 5_000_000,
  columns: 2000,
  rowCharacters: 1_000_000,
  readings: 5_000_000,
  channels: 1000,
  /** `readTable` keeps every cell; the logger reader does not. */
  tableCells: 2_000_000,
} as const;

const COUNTED = {
  sheets: 'sheets',
  rows: 'rows',
  columns: 'columns',
  rowCharacters: 'characters in one row',
  readings: 'readings',
  channels: 'channels',
  tableCells: 'cells',
  wholeCells: 'cells, which is the most for .xls and .ods',
} as const;

const SIZED = {
  bytes: 'The file is larger than',
  unpackedBytes: 'The workbook unpacks to more than',
  heldBytes: 'The text and styles of the workbook unpack to more than',
  xlsBytes: 'An .xls workbook can be read only up to',
  odsBytes: 'An .ods workbook can be read only if it unpacks to at most',
} as const;

function adviceOn(limit: keyof typeof FILE_LIMITS): string {
  const isReadWhole = ['xlsBytes', 'odsBytes', 'wholeCells'].includes(limit);
  return isReadWhole ? 'Save it as xlsx or CSV.' : 'Split it, or export a shorter period.';
}

export function checkCount(limit: keyof typeof COUNTED, count: number): void {
  if (count <= FILE_LIMITS[limit]) return;
  const max = FILE_LIMITS[limit].toLocaleString('en-US');
  throw new Refusal('file', `The file has more than ${max} ${COUNTED[limit]}. ${adviceOn(limit)}`);
}

export function checkSize(limit: keyof typeof SIZED, bytes: number): void {
  if (bytes <= FILE_LIMITS[limit]) return;
  throw new Refusal('file', `${SIZED[limit]} ${FILE_LIMITS[limit] / MB} MB. ${adviceOn(limit)}`);
}

/** Lets a caller refuse a file before taking it in. */
export function checkFileSize(bytes: number): void {
  checkSize('bytes', bytes);
}
