import {
  type Actor,
  CAUSE_NAMES,
  NEED_NAMES,
  type NonconformanceQuery,
  type Page,
  type PageQuery,
  PIECE_STATUS_NAMES,
  type PieceListing,
  type PieceQuery,
  POUR_STAGE_NAMES,
  type PourQuery,
  ROLE_NAMES,
  SEVERITY_NAMES,
  type TraceQuery,
} from '@castbook/contracts';
import type { OutputTable } from '@castbook/readers';
import type { Piece } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { BreakRoom } from '../../cylinders/break-room';
import { Traces } from '../../equipment/traces';
import { NonconformanceQueue } from '../../nonconformances/queue';
import { PeopleList } from '../../people/people-list';
import { PieceLists } from '../../pieces/piece-lists';
import { PourLists } from '../../pours/pour-lists';
import { everyPage, tableOf, timeCell } from './tables';

@Injectable()
export class ListTables {
  constructor(
    private readonly database: Database,
    private readonly pourLists: PourLists,
    private readonly pieceLists: PieceLists,
    private readonly queue: NonconformanceQueue,
    private readonly breakRoom: BreakRoom,
    private readonly traces: Traces,
    private readonly peopleList: PeopleList,
  ) {}

  async pours(actor: Actor, query: PourQuery): Promise<OutputTable> {
    const pours = await everyPage((paging) => this.pourLists.page(actor, { ...query, ...paging }));
    return tableOf('Pours', pours, {
      Pour: ({ name }) => name,
      Day: ({ plannedFor }) => plannedFor,
      Bed: ({ bed }) => bed,
      Mix: ({ mix }) => mix,
      Projects: ({ projects }) => projects.join(', '),
      Pieces: ({ pieceCount }) => pieceCount,
      'On hold': ({ heldCount }) => heldCount,
      Stage: ({ stage }) => POUR_STAGE_NAMES[stage],
    });
  }

  pieces(actor: Actor, query: PieceQuery): Promise<OutputTable> {
    return this.pieceTable('Pieces', (paging) =>
      this.pieceLists.page(actor, { ...query, ...paging }),
    );
  }

  trace(actor: Actor, query: TraceQuery): Promise<OutputTable> {
    return this.pieceTable('Trace', (paging) => this.traces.read(actor, { ...query, ...paging }));
  }

  async nonconformances(actor: Actor, query: NonconformanceQuery): Promise<OutputTable> {
    const cases = await everyPage((paging) => this.queue.page(actor, { ...query, ...paging }));
    return tableOf('Nonconformances', cases, {
      Number: ({ name }) => name,
      Title: ({ title }) => title,
      Severity: ({ severity }) => SEVERITY_NAMES[severity],
      Status: ({ need }) => NEED_NAMES[need],
      Cause: ({ cause }) => cause && CAUSE_NAMES[cause],
      Pour: ({ pour }) => pour,
      Pieces: ({ pieces }) => pieces.map(({ name }) => name).join(', '),
      Opened: ({ openedAt }) => timeCell(openedAt, actor),
      Closed: ({ closedAt }) => timeCell(closedAt, actor),
      'Planned ship date': ({ shipOn }) => shipOn,
    });
  }

  async dueBreaks(actor: Actor, query: PageQuery): Promise<OutputTable> {
    const due = await everyPage((paging) => this.breakRoom.page(actor, { ...query, ...paging }));
    return tableOf('Cylinders to break', due, {
      Pour: ({ pour }) => pour,
      Work: ({ title }) => title,
      Due: ({ dueAt }) => timeCell(dueAt, actor),
      'Not before': ({ opensAt }) => timeCell(opensAt, actor),
      'Not after': ({ closesAt }) => timeCell(closesAt, actor),
    });
  }

  async people(actor: Actor): Promise<OutputTable> {
    return tableOf('People', await this.peopleList.everyone(actor), {
      Name: ({ name }) => name,
      'Signs in as': ({ login }) => login,
      Role: ({ role }) => ROLE_NAMES[role],
      Access: ({ standing }) => standing,
      Projects: ({ projects }) => projects.map(({ name }) => name).join(', '),
      Until: ({ expiresAt }) => timeCell(expiresAt, actor),
    });
  }

  private async pieceTable(
    name: string,
    read: (paging: PageQuery) => Promise<Page<PieceListing>>,
  ): Promise<OutputTable> {
    const shipDays = new Map<string, string | undefined>();
    const pieces = await everyPage(async (paging) => {
      const page = await read(paging);
      const definitions = await this.database.definition.findMany({
        where: { id: { in: page.items.map(({ id }) => id) } },
        select: { id: true, data: true },
      });
      definitions.forEach(({ id, data }) => shipDays.set(id, (data as Piece['data']).shipOn));
      return page;
    });
    return tableOf(name, pieces, {
      'Piece number': (piece) => piece.name,
      Project: ({ project }) => project,
      Mark: ({ mark }) => mark,
      'Planned ship date': ({ id }) => shipDays.get(id),
      Pour: ({ pour }) => pour,
      Status: ({ status }) => PIECE_STATUS_NAMES[status],
    });
  }
}
