import type { Actor, DueBreak, Page, PageQuery } from '@castbook/contracts';
import { BREAK_KEY_PREFIX, cylinderOfKey } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';

@Injectable()
export class BreakRoom {
  constructor(private readonly database: Database) {}

  async page({ plant }: Actor, query: PageQuery): Promise<Page<DueBreak>> {
    const rows = await this.database.dueWork.findMany({
      where: {
        plantId: plant.id,
        step: 'cylinders',
        key: { startsWith: BREAK_KEY_PREFIX },
        pour: query.search ? { name: containing(query.search) } : undefined,
      },
      include: { pour: { select: { name: true } } },
      orderBy: [{ dueAt: 'asc' }, { pourId: 'asc' }, { title: 'asc' }],
      ...rowsOfPage(query),
    });
    const breaks = rows.map((row) => ({
      ...cylinderOfKey(row.key),
      pourId: row.pourId,
      pour: row.pour.name,
      title: row.title,
      dueAt: row.dueAt.toISOString(),
      opensAt: row.opensAt?.toISOString(),
      closesAt: row.closesAt?.toISOString(),
    }));
    return pageOf(breaks, query);
  }
}
