import {
  type Actor,
  type Found,
  PIECE_STATUS_NAMES,
  type PieceListing,
  POUR_STAGE_NAMES,
} from '@castbook/contracts';
import { byPieceName, projectKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Database, type Prisma } from '../../platform/database/database';
import { containing } from '../../platform/database/paging';
import { PieceLists } from '../pieces/piece-lists';
import { PourLists } from '../pours/pour-lists';

const MAX_OF_A_TYPE = 6;
const MAX_IN_A_LOCATION = 20;
const STEEL_NAMES: Record<string, string> = { 'strand-pack': 'Strand', 'steel-lot': 'Steel lot' };

@Injectable()
export class Search {
  constructor(
    private readonly database: Database,
    private readonly pieceLists: PieceLists,
    private readonly pourLists: PourLists,
  ) {}

  async find(actor: Actor, text: string): Promise<Found[]> {
    const found = await Promise.all([
      this.pieces(actor, text),
      this.pours(actor, text),
      this.projects(actor, text),
      this.heats(actor, text),
    ]);
    const isExact = ({ name }: Found): number => Number(name.toLowerCase() === text.toLowerCase());
    return found.flat().sort((a, b) => isExact(b) - isExact(a));
  }

  private async pieces(actor: Actor, search: string): Promise<Found[]> {
    const matching = (where: Prisma.PieceWhereInput, take: number): Promise<PieceListing[]> =>
      this.pieceLists.find(actor, where, { skip: 0, take });
    const [named, located] = await Promise.all([
      matching({ name: containing(search) }, MAX_OF_A_TYPE),
      matching({ yardLocation: { not: null, ...containing(search) } }, MAX_IN_A_LOCATION),
    ]);
    const others = located.filter(({ id }) => !named.some((piece) => piece.id === id));
    others.sort((a, b) => byPieceName(a.name, b.name));
    return [...named, ...others].map(({ id, name, project, status, yardLocation }) => {
      const about = [project, PIECE_STATUS_NAMES[status], yardLocation].filter(Boolean).join(' · ');
      return { type: 'piece', id, name, about };
    });
  }

  private async pours(actor: Actor, search: string): Promise<Found[]> {
    const { items } = await this.pourLists.page(actor, { search, page: 1, size: MAX_OF_A_TYPE });
    return items.map(({ id, name, bed, stage }) => {
      return { type: 'pour', id, name, about: `${bed} · ${POUR_STAGE_NAMES[stage]}` };
    });
  }

  private async projects({ plant, projectIds }: Actor, text: string): Promise<Found[]> {
    const rows = await this.database.definition.findMany({
      where: {
        plantId: plant.id,
        kind: projectKind.name,
        id: projectIds ? { in: projectIds } : undefined,
        OR: [{ name: containing(text) }, { data: fieldContaining('name', text) }],
      },
      orderBy: { name: 'asc' },
      take: MAX_OF_A_TYPE,
    });
    return rows.map(({ id, name, data }) => {
      return { type: 'project', id, name, about: (data as { name: string }).name };
    });
  }

  /** A heat leads to every piece that it touched, and so is not for an inspector. */
  private async heats({ plant, projectIds }: Actor, text: string): Promise<Found[]> {
    if (projectIds) return [];
    const steel = await this.database.definition.findMany({
      where: {
        plantId: plant.id,
        kind: { in: Object.keys(STEEL_NAMES) },
        data: fieldContaining('heat', text),
      },
      select: { kind: true, data: true },
      take: 10 * MAX_OF_A_TYPE,
    });
    const heats = new Map(steel.map(({ kind, data }) => [(data as { heat: string }).heat, kind]));
    return [...heats].slice(0, MAX_OF_A_TYPE).map(([heat, kind]) => {
      return { type: 'heat', id: heat, name: heat, about: STEEL_NAMES[kind] ?? '' };
    });
  }
}

function fieldContaining(field: string, text: string): object {
  return { path: [field], string_contains: containing(text)?.contains, mode: 'insensitive' };
}
