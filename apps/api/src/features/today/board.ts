import {
  type Actor,
  type BedOnBoard,
  type Board,
  type DueListing,
  may,
  ON_BED_STAGES,
  type Step,
} from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { bedKind, likeDueWork } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { NonconformanceQueue } from '../nonconformances/queue';
import { touchingProjectsOf } from '../pours/pour-lists';
import { Routines } from '../routine/routines';

/** The same work on many pieces is shown as one line, and so counts once. */
const MAX_DUE_LINES = 30;
const MAX_DUE = 1000;
const MAX_POURS = 300;

@Injectable()
export class Boards {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly nonconformances: NonconformanceQueue,
    private readonly routines: Routines,
  ) {}

  async today(actor: Actor): Promise<Board> {
    const [beds, due, openNonconformances, routine] = await Promise.all([
      this.beds(actor),
      this.due(actor),
      this.nonconformances.countOpen(actor),
      may(actor.role, 'read-plant') ? this.routines.today(actor) : undefined,
    ]);
    const shown = new Set(likeDueWork(due.slice(0, MAX_DUE)).slice(0, MAX_DUE_LINES).flat());
    return {
      beds,
      due: await this.withPieceNames(due.filter((work) => shown.has(work))),
      hasMoreDue: due.length > shown.size,
      openNonconformances,
      routine,
    };
  }

  private async beds(actor: Actor): Promise<BedOnBoard[]> {
    const beds = await this.database.definition.findMany({
      where: { plantId: actor.plant.id, kind: bedKind.name },
      select: { id: true, name: true, retired: true },
    });
    const pours = await this.database.pour.findMany({
      where: { ...touchingProjectsOf(actor), stage: { in: ON_BED_STAGES } },
      select: {
        id: true,
        name: true,
        plannedFor: true,
        stage: true,
        bedId: true,
        otherBedIds: true,
      },
      orderBy: [{ plannedFor: 'asc' }, { name: 'asc' }],
      take: MAX_POURS,
    });
    const progress = (stage: string): number => ON_BED_STAGES.findIndex((each) => each === stage);
    pours.sort((a, b) => progress(b.stage) - progress(a.stage));

    // To an inspector, a bed that seems free may be casting for someone else.
    const showsFreeBeds = actor.projectIds === null;
    return beds
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
      .flatMap(({ id, name, retired }) => {
        const onBed = pours.filter((pour) => pour.bedId === id || pour.otherBedIds.includes(id));
        if (onBed.length === 0 && (retired || !showsFreeBeds)) return [];
        const listed = onBed.map((pour) => ({
          id: pour.id,
          name: pour.name,
          plannedFor: pour.plannedFor,
        }));
        return { id, name, pours: listed };
      });
  }

  private async withPieceNames(due: DueListing[]): Promise<DueListing[]> {
    const pieces = await this.database.piece.findMany({
      where: { id: { in: due.flatMap(({ pieceId }) => pieceId ?? []) } },
      select: { id: true, name: true },
    });
    const names = new Map(pieces.map(({ id, name }) => [id, name]));
    return due.map((work) => ({ ...work, piece: names.get(work.pieceId ?? '') }));
  }

  private async due(actor: Actor): Promise<DueListing[]> {
    const { plant, projectIds } = actor;
    const theirs = projectIds && {
      pour: touchingProjectsOf(actor),
      OR: [{ projectId: null }, { projectId: { in: projectIds } }],
    };
    const tomorrow = new Date(this.clock.now().getTime() + DAY_MS);
    const where = { plantId: plant.id, dueAt: { lte: tomorrow }, ...theirs };
    // Each pour's work at each time makes a line at least, so nothing after these is shown.
    const firsts = await this.database.dueWork.groupBy({
      by: ['dueAt', 'pourId'],
      where,
      orderBy: [{ dueAt: 'asc' }, { pourId: 'asc' }],
      take: MAX_DUE_LINES + 1,
    });
    const last = firsts.at(-1);
    if (!last) return [];
    const rows = await this.database.dueWork.findMany({
      where: {
        ...where,
        dueAt: { lte: last.dueAt },
        NOT: { dueAt: last.dueAt, pourId: { gt: last.pourId } },
      },
      include: { pour: { select: { name: true } } },
      orderBy: [{ dueAt: 'asc' }, { pourId: 'asc' }],
      take: MAX_DUE + 1,
    });
    return rows.map((row) => ({
      key: row.key,
      title: row.title,
      step: row.step as Step,
      pourId: row.pourId,
      pour: row.pour.name,
      pieceId: row.pieceId,
      nonconformanceId: row.nonconformanceId ?? undefined,
      dueAt: row.dueAt.toISOString(),
      closesAt: row.closesAt?.toISOString() ?? null,
    }));
  }
}
