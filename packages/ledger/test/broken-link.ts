import { EMPTY_CHAIN, problemWith, type RecordHeader } from '../src';

/** The first bad record of one subject's chain, given in order. */
export function firstBrokenLink(chain: RecordHeader[]) {
  let head = EMPTY_CHAIN;
  for (const record of chain) {
    const problem = problemWith(record, head);
    if (problem) return { record, problem };
    head = { length: record.sequence, hash: record.hash };
  }
  return undefined;
}
