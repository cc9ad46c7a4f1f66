import type { Actor, Duty, MissedQuery, MissedWork, RoutineToday } from '@castbook/contracts';
import { dayOf, daysAfter, Refusal } from '@castbook/engine';
import {
  Definitions,
  dueAmong,
  type Obligation,
  obligationsOf,
  ROUTINE_SOURCES,
  scheduleOf,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { daysDone, daysPlaced, daysPlanned, historiesOf } from './routine-facts';

/** Most work has been done within these, so that Today seldom reads anything older. */
const RECENT_DAYS = 14;
/** A tablet that is out of reach goes on working out what is due. */
const DAYS_AHEAD = 7;

/** What the plant's routine asks for, and what of it was not done. */
@Injectable()
export class Routines {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Undefined in a plant that has no stockpile, instrument or task in use. */
  async today(actor: Actor): Promise<RoutineToday | undefined> {
    const { plant } = actor;
    const all = await this.obligations(actor);
    const obligations = all.filter(({ terms }) => terms.at(-1)?.frequency);
    if (obligations.length === 0) return undefined;

    const asOf = this.clock.now().toISOString();
    const today = dayOf(asOf, plant.timeZone);
    const from = daysAfter(today, -RECENT_DAYS);
    const doneOn = await daysDone(this.database, plant, obligations, { from, latestOnly: true });
    // Moisture is wanted before the first batch, so a pour that is only planned counts here.
    const productionDays = new Set([
      ...(await daysPlaced(this.database, plant, today, today)),
      ...(await daysPlanned(this.database, plant.id, today, daysAfter(today, DAYS_AHEAD))),
    ]);
    const { duties } = scheduleOf({ obligations, doneOn, productionDays, today }, today, today);
    return { asOf, productionDays: [...productionDays].sort(), duties };
  }

  /** The earliest first. One whose `dueOn` is past is overdue. */
  async due(actor: Actor): Promise<Duty[]> {
    return dueAmong((await this.today(actor))?.duties ?? []);
  }

  /** Both days are included. */
  async missed(actor: Actor, query: MissedQuery): Promise<MissedWork[]> {
    if (query.to < query.from) throw new Refusal('to', 'This is before the first day.');
    const { plant } = actor;
    const today = dayOf(this.clock.now().toISOString(), plant.timeZone);
    const obligations = await this.obligations(actor);
    const [began = today] = obligations.flatMap(({ terms }) => terms[0]?.from ?? []).sort();
    const from = query.from > began ? query.from : began;
    const to = query.to < today ? query.to : today;
    if (to < from) return [];

    const doneOn = await daysDone(this.database, plant, obligations, { from });
    const productionDays = new Set(await daysPlaced(this.database, plant, from, to));
    return scheduleOf({ obligations, doneOn, productionDays, today }, from, to).missed;
  }

  private async obligations({ plant }: Actor): Promise<Obligation[]> {
    const sources = await historiesOf(this.database, plant.id, ROUTINE_SOURCES);
    return obligationsOf(new Definitions(sources), plant.timeZone);
  }
}
