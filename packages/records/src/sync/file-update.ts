import type { PlantSettings } from '@castbook/contracts';
import {
  Definitions,
  PourFile,
  type Definition,
  type PlantRecord,
  type PourFileData,
} from '../core';

/** What a tablet lacks of a pour's file. */
export interface FileUpdate {
  /** Says what the tablet then holds. It is sent back with the next request. */
  cursor: string;
  /** False when the records follow those that the tablet holds. */
  isWhole: boolean;
  plant: PlantSettings;
  records: PlantRecord[];
  /** All of them, if any has changed. */
  definitions?: Definition[];
  bulk: Record<string, unknown>;
  /** All of them, each time. Few pours have any. */
  otherPours?: PourFileData[];
}

export function updatedFile(id: string, held: PourFile | undefined, update: FileUpdate): PourFile {
  const before = update.isWhole ? undefined : held;
  const definitions = update.definitions ? undefined : before?.definitions;
  return new PourFile({
    id,
    plant: update.plant,
    records: [...(before?.records ?? []), ...update.records],
    definitions: definitions ?? new Definitions(update.definitions ?? []),
    bulk: { ...before?.bulk, ...update.bulk },
    otherPours: update.otherPours?.map(PourFile.from),
  });
}
