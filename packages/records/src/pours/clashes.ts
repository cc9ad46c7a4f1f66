import { originalIdOf, remembered, type PlantRecord, type PourFile } from '../core';

/** Each group of current records that claim to be the same measurement. A person must choose. */
export const clashesOf = remembered((file: PourFile): PlantRecord[][] => {
  const claims = new Map<string, PlantRecord[]>();
  for (const record of file.records.filter((each) => file.isCurrent(each))) {
    const key = `${record.kind} ${record.body.slot ?? originalIdOf(record)}`;
    claims.set(key, [...(claims.get(key) ?? []), record]);
  }
  return [...claims.values()].filter((records) => records.length > 1);
});
