import type { PlantSettings } from '@castbook/contracts';
import {
  attachmentsIn,
  definitionFrom,
  Definitions,
  kindNamed,
  originalIdOf,
  plantKind,
  PourFile,
  type Definition,
  type PlantRecord,
} from '@castbook/records';
import { jsonIn } from './read-bundle';

/** The latest revision of each definition, from their records in order of arrival. */
export function definitionsFrom(records: PlantRecord[]): Definitions {
  const latest = new Map(records.map((record) => [originalIdOf(record), record]));
  const nameless = [...latest].map(([id, { kind, projectId, body, ...record }]): Definition => {
    return { id, kind, projectId, name: '', retired: false, recordId: record.id, data: body.data };
  });
  const known = new Definitions(nameless);
  return new Definitions(
    [...latest.values()].flatMap((record) => {
      const kind = kindNamed(record.kind);
      return kind.scope === 'definition' ? definitionFrom(kind, record, known) : [];
    }),
  );
}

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
