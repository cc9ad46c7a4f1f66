import {
  attachmentsIn,
  type FileUpdate,
  kindNamed,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import { sha256 } from '../../platform/hash';

function digestOf(parts: unknown[]): string {
  return sha256(parts.join()).slice(0, 24);
}

function recordsDigest(records: PlantRecord[]): string {
  return digestOf(records.map((record) => record.hash));
}

function bulkNamedBy(records: PlantRecord[], file: PourFile): FileUpdate['bulk'] {
  const named = records.flatMap(({ kind, body }) => attachmentsIn(kindNamed(kind), body.data));
  return Object.fromEntries(
    named.filter(({ bulk }) => bulk).map(({ hash }) => [hash, file.bulk[hash]]),
  );
}

/** The records after those that a cursor stands for. If those differ, as after a restore, all. */
export function updateSince(file: PourFile, cursor = ''): FileUpdate {
  const [heldCount, heldRecords, heldDefinitions] = cursor.split('.');
  const count = Number(heldCount);
  const isWhole = !(count > 0) || recordsDigest(file.records.slice(0, count)) !== heldRecords;
  const records = isWhole ? file.records : file.records.slice(count);

  const definitions = file.definitions.list;
  const definitionsDigest = digestOf([
    ...definitions.map((each) => `${each.recordId} ${each.since}`).sort(),
    ...definitions.flatMap(({ checks = [] }) => checks.map((each) => JSON.stringify(each))).sort(),
  ]);
  const otherCursors = file.otherPours.map((other) => updateSince(other).cursor);
  return {
    cursor: [
      file.records.length,
      recordsDigest(file.records),
      definitionsDigest,
      digestOf(otherCursors),
    ].join('.'),
    isWhole,
    plant: file.plant,
    records,
    definitions: isWhole || definitionsDigest !== heldDefinitions ? definitions : undefined,
    bulk: bulkNamedBy(records, file),
    otherPours: file.toJSON().otherPours,
  };
}
