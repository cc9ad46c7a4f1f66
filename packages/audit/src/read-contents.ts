import type { PlantSettings } from '@castbook/contracts';
import {
  attachmentsIn,
  Definitions,
  definitionsFrom,
  kindNamed,
  plantKind,
  PourFile,
  type PlantRecord,
} from '@castbook/records';
import { jsonIn } from './read-bundle';

export interface Contents {
  plant: PlantSettings;
  definitions: Definitions;
  pours: PourFile[];
}

/** Makes pours' files of bare records, as the server does from its database. */
export function contentsOf(records: PlantRecord[], attachments: Map<string, Uint8Array>): Contents {
  const definitions = definitionsFrom(records.filter((record) => !record.body.pourId));
  const [settings] = definitions.inUse(plantKind);
  if (!settings) throw new Error("The plant's own record is missing.");
  const plant = { id: settings.id, isSample: false, ...settings.data };

  const byPour = new Map<string, PlantRecord[]>();
  for (const record of records) {
    const { pourId } = record.body;
    if (pourId && !byPour.get(pourId)?.push(record)) byPour.set(pourId, [record]);
  }
  const pours = [...byPour].map(([id, ofPour]) => {
    const bulk = ofPour
      .flatMap(({ kind, body }) => attachmentsIn(kindNamed(kind), body.data))
      .filter((attachment) => attachment.bulk)
      .map(({ hash }) => [hash, jsonIn(attachments.get(hash))]);
    return new PourFile({
      id,
      plant,
      records: ofPour,
      definitions,
      bulk: Object.fromEntries(bulk),
    });
  });
  return { plant, definitions, pours };
}
