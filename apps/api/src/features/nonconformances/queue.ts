import {
  type Actor,
  type NonconformanceListing,
  type NonconformanceQuery,
  notFound,
  type Page,
} from '@castbook/contracts';
import { byHandKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { materialNonconformancesOf } from '../../ledger/grading-history';
import { Database, type Prisma } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';
import { listingOf, WITH_POUR } from './listing';

type Where = Prisma.NonconformanceWhereInput;

const ORDERS = {
  // Critical, major and minor happen to be in alphabetical order.
  severity: [{ severity: 'asc' }, { number: 'asc' }],
  oldest: [{ number: 'asc' }],
  newest: [{ number: 'desc' }],
  ship: [{ shipOn: { sort: 'asc', nulls: 'last' } }, { number: 'asc' }],
} satisfies Record<NonconformanceQuery['order'], Prisma.NonconformanceOrderByWithRelationInput[]>;

const AFTER_ANY_DAY = '9999';

function visibleTo({ plant, projectIds }: Actor): Where {
  return { plantId: plant.id, projectIds: projectIds ? { hasSome: projectIds } : undefined };
}

/** `NC-0042`, `nc42` and `42` all find number 42. */
function numberIn(search = ''): number {
  return Number(/^(?:nc-?)?(\d{1,9})$/i.exec(search)?.[1] ?? 0);
}

function matches(
  listing: NonconformanceListing,
  { status, need, search = '' }: NonconformanceQuery,
): boolean {
  const holdsWords = [listing.title, listing.pour].some((text) =>
    text.toLowerCase().includes(search.toLowerCase()),
  );
  return (
    (status ?? listing.status) === listing.status &&
    (need ?? listing.need) === listing.need &&
    (holdsWords || listing.number === numberIn(search))
  );
}

@Injectable()
export class NonconformanceQueue {
  constructor(private readonly database: Database) {}

  async page(actor: Actor, query: NonconformanceQuery): Promise<Page<NonconformanceListing>> {
    const { severity, projectId, like } = query;
    const filters = [
      visibleTo(actor),
      { severity, projectIds: projectId ? { has: projectId } : undefined },
      like ? await this.earlierCases(actor, like) : {},
    ];
    if (actor.projectIds === null) return pageOf(await this.forStaff(actor, filters, query), query);
    if (projectId && !actor.projectIds.includes(projectId)) return pageOf([], query);
    return pageOf(await this.forInspector(actor, filters, query), query);
  }

  async countOpen(actor: Actor): Promise<number> {
    const where = { ...visibleTo(actor), closedAt: null };
    if (actor.projectIds === null) {
      const ofMaterials = await materialNonconformancesOf(this.database, actor.plant.id);
      const undecided = ofMaterials.filter(({ decision }) => !decision);
      return (await this.database.nonconformance.count({ where })) + undecided.length;
    }
    const rows = await this.database.nonconformance.findMany({ where, include: WITH_POUR });
    return rows.filter((row) => listingOf(actor, row).status === 'open').length;
  }

  private async forStaff(
    actor: Actor,
    filters: Where[],
    query: NonconformanceQuery,
  ): Promise<NonconformanceListing[]> {
    const { status, need, search, order } = query;
    const words = containing(search);
    const found = words && [
      { headline: words },
      { pour: { name: words } },
      { number: numberIn(search) },
    ];
    const rows = await this.database.nonconformance.findMany({
      where: { AND: filters, status, need, OR: found },
      include: WITH_POUR,
      orderBy: ORDERS[order],
      ...rowsOfPage(query),
    });
    return rows.map((row) => listingOf(actor, row));
  }

  /** A row's own status, words and ship date owe something to other projects, so none is searched. */
  private async forInspector(
    actor: Actor,
    filters: Where[],
    query: NonconformanceQuery,
  ): Promise<NonconformanceListing[]> {
    const byShipDate = query.order === 'ship';
    const rows = await this.database.nonconformance.findMany({
      where: { AND: filters },
      include: WITH_POUR,
      orderBy: ORDERS[byShipDate ? 'oldest' : query.order],
    });
    const found = rows.map((row) => listingOf(actor, row)).filter((each) => matches(each, query));
    if (byShipDate) {
      found.sort((a, b) => (a.shipOn ?? AFTER_ANY_DAY).localeCompare(b.shipOn ?? AFTER_ANY_DAY));
    }
    const { skip, take } = rowsOfPage(query);
    return found.slice(skip, skip + take);
  }

  private async earlierCases(actor: Actor, id: string): Promise<Where> {
    const row = await this.database.nonconformance.findFirst({
      where: { ...visibleTo(actor), id },
    });
    if (!row) throw notFound('nonconformance');
    const title = row.topic === byHandKind.name ? undefined : row.title;
    return { topic: row.topic, title, number: { lt: row.number } };
  }
}
