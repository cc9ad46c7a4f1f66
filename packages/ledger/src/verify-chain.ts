import { portableSha256, type Sha256 } from './hashing';
import { RECORD_FORMAT, type ChainHead, type LedgerRecord, type RecordHeader } from './record';
import { hashBody, hashRecord } from './seal';

/** What is wrong with a record as the successor of `head`. A withheld body is not checked. */
export function problemWith(
  record: RecordHeader | LedgerRecord,
  head: ChainHead,
  sha256: Sha256 = portableSha256,
): string | undefined {
  if (record.format !== RECORD_FORMAT) return 'Its format is not one that this version knows.';
  if (record.sequence !== head.length + 1) {
    return `It is number ${record.sequence} in its chain, where ${head.length + 1} should be.`;
  }
  if (record.previousHash !== head.hash) return 'It does not follow the record before it.';
  if ('body' in record && hashBody(record.salt, record.body, sha256) !== record.bodyHash) {
    return 'Its contents were changed.';
  }
  if (hashRecord(record, sha256) !== record.hash) return 'Its heading was changed.';
  return undefined;
}
