import { type Actor, fieldsOf, type LabQuery, type LabUse } from '@castbook/contracts';
import { endOfDay, Refusal, startOfDay } from '@castbook/engine';
import { definitionIdsIn, LAB_KINDS, type LabPage } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { labRecordsOf } from '../../ledger/lab-records';
import { loadDefinitions } from '../../ledger/load-definitions';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { pageOf, rowsOfPage } from '../../platform/database/paging';

/** The kinds of thing that the lab tests, such as stockpiles. */
const TESTED_KINDS = LAB_KINDS.flatMap(({ schema, lab }) =>
  fieldsOf(schema).flatMap(({ name, input }) =>
    name === lab.subject && input.type === 'reference' ? input.kind : [],
  ),
);

@Injectable()
export class LabLists {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async use({ plant }: Actor): Promise<LabUse> {
    const where = { plantId: plant.id, kind: { in: TESTED_KINDS }, retired: false };
    const first = await this.database.definition.findFirst({ where, select: { id: true } });
    return { isInUse: first !== null };
  }

  async page({ plant }: Actor, query: LabQuery): Promise<LabPage> {
    const kind = LAB_KINDS.find(({ name }) => name === query.kind);
    if (!kind) {
      throw new Refusal('kind', `Use one of: ${LAB_KINDS.map(({ name }) => name).join(', ')}.`);
    }
    const asOf = this.clock.now().toISOString();
    const records = await labRecordsOf(this.database, plant.id, kind, {
      subjectId: query.subjectId,
      from: query.from && startOfDay(query.from, plant.timeZone),
      until: query.to && endOfDay(query.to, plant.timeZone),
      ...rowsOfPage(query),
    });
    const page = pageOf(records, query);
    const named = definitionIdsIn(
      page.items.map(({ body }) => ({ kind: kind.name, data: body.data })),
    );
    return { ...page, asOf, referenced: await loadDefinitions(this.database, plant.id, named) };
  }
}
