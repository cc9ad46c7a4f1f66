import { withClient } from '../../../cli/src/database/connect';
import { sendOk } from '../support/load';
import type { Plant } from '../support/server';
import { p95Of, turnsAt } from './p95';

interface Piece {
  id: string;
  name: string;
  pourId: string;
  pour: string;
  projectId: string;
}

/** A whole name, the middle of one, a pour's name, and something that the plant does not have. */
function searchFor({ name, pour }: Piece, turn: number): string {
  const texts = [name, name.slice(2), pour, `${name}x`];
  return encodeURIComponent(texts[turn % texts.length] ?? name);
}

/** The requests that each screen makes, in turn. */
const VIEWS = {
  board: () => ['/today'],
  piece: ({ id, pourId }) => [`/pieces/${id}`, `/pours/${pourId}`],
  queue: () => ['/nonconformances?status=open'],
  search: (piece, turn) => [`/search?text=${searchFor(piece, turn)}`],
  audit: ({ projectId }) => [`/projects/${projectId}/audit`],
} satisfies Record<string, (piece: Piece, turn: number) => string[]>;

export type View = keyof typeof VIEWS;

/** Ids are random, so their order picks pieces from all through the plant's history. */
async function somePieces({ server }: Plant, count: number): Promise<Piece[]> {
  const { rows } = await withClient(server.databaseUrl, (db) =>
    db.query<Piece>(
      `SELECT p.id, p.name, p."pourId", pour.name AS pour, p."projectId"
        FROM "Piece" p JOIN "Pour" pour ON pour.id = p."pourId" ORDER BY p.id LIMIT $1`,
      [count],
    ),
  );
  return rows;
}

/** The 95th percentile of each view, in milliseconds, for one engineer who opens them in turn. */
export async function measureViews(plant: Plant, scale: number): Promise<Record<View, number>> {
  const pieces = await somePieces(plant, turnsAt(scale));
  const p95 = {} as Record<View, number>;
  for (const view of Object.keys(VIEWS) as View[]) {
    p95[view] = await p95Of(pieces, async (piece, turn) => {
      for (const path of VIEWS[view](piece, turn)) await sendOk(plant.engineer, { path });
    });
  }
  return p95;
}
