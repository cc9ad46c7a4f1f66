import {
  type Actor,
  notFound,
  type Paper,
  PIECE_REPORT_NAMES,
  type PieceReport,
  POUR_REPORT_NAMES,
  type PourReport,
  usualPaperOf,
} from '@castbook/contracts';
import { type Day, DAY_MS, dayOf } from '@castbook/engine';
import { nonconformancesOf, planOf, POUR_KINDS, type PourFile } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Attachments } from '../../ledger/attachments';
import { PourFiles } from '../../ledger/pour-files';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { DeliveryLists } from '../deliveries/delivery-lists';
import { PieceLists } from '../pieces/piece-lists';
import { labelsOf } from './labels';
import { picturesFor } from './photos';
import type { LabelOrder, Order } from './print-job';
import { Printer } from './printer';

export interface Reader {
  actor: Actor;
  origin: string;
  paper?: Paper;
}

export interface Printed {
  name: string;
  pdf: Uint8Array;
}

/** Finds what a reader may see of what they ask for, and has it printed. */
@Injectable()
export class Reports {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly attachments: Attachments,
    private readonly pieces: PieceLists,
    private readonly deliveries: DeliveryLists,
    private readonly printer: Printer,
    private readonly clock: Clock,
  ) {}

  async ofPour(reader: Reader, pourId: string, report: PourReport): Promise<Printed> {
    const file = await this.files.read(reader.actor, pourId);
    const name = `${planOf(file).name} ${POUR_REPORT_NAMES[report]}`;
    return this.print(reader, name, [file], { type: 'pour', report });
  }

  async ofPiece(reader: Reader, pieceId: string, report: PieceReport): Promise<Printed> {
    const piece = await this.pieces.one(reader.actor, pieceId);
    if (!piece.pourId) throw notFound('pour for this piece');
    // It goes to the piece's owner, so it holds nothing of another project, whoever asks.
    const file = await this.files.read(
      { ...reader.actor, projectIds: [piece.projectId] },
      piece.pourId,
    );
    const name = `${piece.name} ${PIECE_REPORT_NAMES[report]}`;
    return this.print(reader, name, [file], { type: 'piece', report, pieceId });
  }

  async ofNonconformance(reader: Reader, pourId: string, id: string): Promise<Printed> {
    const file = await this.files.read(reader.actor, pourId);
    const found = nonconformancesOf(file).find((each) => each.id === id);
    if (!found) throw notFound('nonconformance');
    return this.print(reader, found.name, [file], { type: 'nonconformance', nonconformanceId: id });
  }

  async ofDelivery(reader: Reader, id: string): Promise<Printed> {
    const { actor } = reader;
    const delivery = await this.deliveries.one(actor, id);
    const files: PourFile[] = [];
    for (const { projectId, pieces } of delivery.stops) {
      const aboard = pieces.filter(({ isTakenOff }) => !isTakenOff);
      // A certificate holds nothing of another project, whoever asks.
      for (const pourId of new Set(aboard.flatMap((piece) => piece.pourId ?? []))) {
        files.push(await this.files.read({ ...actor, projectIds: [projectId] }, pourId));
      }
    }
    const name = `Delivery ${delivery.ticket ?? dayOf(delivery.shippedAt, actor.plant.timeZone)}`;
    return this.print(reader, name, files, { type: 'delivery', delivery });
  }

  async ofDay(reader: Reader, wanted?: Day): Promise<Printed> {
    const { actor } = reader;
    const day = wanted ?? dayOf(this.clock.now().toISOString(), actor.plant.timeZone);
    const files: PourFile[] = [];
    for (const id of await this.poursAround(actor, day))
      files.push(await this.files.read(actor, id));
    return this.print(reader, `Daily report ${day}`, files, { type: 'daily', day });
  }

  async labels(reader: Reader, pourId: string, order: LabelOrder): Promise<Printed> {
    const file = await this.files.read(reader.actor, pourId);
    const what = order.type === 'piece-labels' ? 'piece' : 'cylinder';
    if (labelsOf(file, order, reader.actor.units).length === 0) throw notFound(`${what} to label`);
    const withoutReadings = file.but({ bulk: {}, otherPours: [] });
    return this.print(reader, `${planOf(file).name} ${what} labels`, [withoutReadings], order);
  }

  /** Those worked on during the day in any zone. The report keeps the plant's own day. */
  private async poursAround({ plant, projectIds }: Actor, day: Day): Promise<string[]> {
    const noon = Date.parse(`${day}T12:00Z`);
    const reach = DAY_MS + DAY_MS / 12;
    const worked = await this.database.ledgerEntry.groupBy({
      by: ['pourId'],
      where: {
        plantId: plant.id,
        kind: { in: POUR_KINDS.map(({ name }) => name) },
        measuredAt: { gte: new Date(noon - reach), lt: new Date(noon + reach) },
      },
    });
    const pours = await this.database.pour.findMany({
      where: {
        id: { in: worked.flatMap(({ pourId }) => pourId ?? []) },
        ...(projectIds && { projectIds: { hasSome: projectIds } }),
      },
      select: { id: true },
      orderBy: { name: 'asc' },
    });
    return pours.map(({ id }) => id);
  }

  private async print(
    { actor: { plant, units }, origin, paper = usualPaperOf(plant) }: Reader,
    name: string,
    files: PourFile[],
    order: Order,
  ): Promise<Printed> {
    const pictures = files[0] && (await picturesFor(this.attachments, files[0], [order]));
    const [pdf] = await this.printer.print({
      settings: {
        plant,
        units,
        paper,
        origin,
        pictures,
        madeAt: this.clock.now().toISOString(),
      },
      files: files.map((file) => file.toJSON()),
      orders: [order],
    });
    if (!pdf) throw new Error('The printer gave no document.');
    return { name, pdf };
  }
}
