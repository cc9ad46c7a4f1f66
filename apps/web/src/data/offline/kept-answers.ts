import { apiUrl, get, PICKER_QUERY, type Query } from '@/data/api/client';
import { type Actor, may } from '@castbook/contracts';
import { type Instant, MINUTE_MS } from '@castbook/engine';
import { DEFINITION_KINDS, type DefinitionPage, type LabKind, pieceKind } from '@castbook/records';
import type { ReplyTo } from '@castbook/replies';
import { now } from './clock';
import { ifPossible, read, write } from './database';
import { heldPiece } from './files-ahead';

export const PICKER_PATHS = DEFINITION_KINDS.filter(
  (kind) => kind.route && kind !== pieceKind && !kind.lab && may('engineer', kind.permission),
).map((kind) => `/${kind.route}`);

/** The lists that lead to the day's work. */
export const WORK_PATHS = ['/today', '/pours', '/pieces', '/due-breaks', '/people/staff'];

export const LAB_PATH = '/lab';

/** The latest lab records of a kind, of every subject. The tablet keeps these for the lab's screens. */
export function recentInLab({ name }: LabKind): Query {
  return { kind: name, size: 200 };
}

export const PLANNING_PATH = '/sync/planning';

/** Whoever picks the tablet up may read what it keeps, so it keeps only what any technician may see. */
const KEPT_PATHS = [...PICKER_PATHS, ...WORK_PATHS, '/nonconformances', LAB_PATH];

export function isKept(path: string): boolean {
  return KEPT_PATHS.some((kept) => path === kept || path.startsWith(`${kept}/`));
}

function keyOf({ plant }: Actor, path: string, query?: Query): string {
  return `${plant.id} ${apiUrl(path, query)}`;
}

export async function fetchAndKeep<Path extends string>(
  actor: Actor,
  path: Path,
  query?: Query,
): Promise<ReplyTo<`GET ${Path}`>> {
  const answer = await get(path, query, MINUTE_MS);
  const row = { key: keyOf(actor, path, query), answer, keptAt: now() };
  if (!query?.search) void ifPossible(write('answers', (answers) => answers.put(row)));
  return answer;
}

export async function isKeptSince(
  since: Instant,
  actor: Actor,
  path: string,
  query?: Query,
): Promise<boolean> {
  const kept = await read('answers', (answers) => answers.get(keyOf(actor, path, query)));
  return kept !== undefined && kept.keptAt > since;
}

export function dropAnswersBefore(oldest: Instant): Promise<void> {
  return write('answers', async (answers) => {
    const keys = await answers.index('keptAt').getAllKeys(IDBKeyRange.upperBound(oldest));
    for (const key of keys) await answers.delete(key);
  });
}

async function lastAnswer(actor: Actor, path: string, query?: Query): Promise<unknown> {
  const key = keyOf(actor, path, query);
  return (await ifPossible(read('answers', (answers) => answers.get(key))))?.answer;
}

/** Any first page of definitions can be made from the picker's list. */
async function fromPicker(
  actor: Actor,
  path: string,
  query: Query = {},
): Promise<DefinitionPage | undefined> {
  const { search = '', projectId, retired, page = 1 } = query;
  if (retired || Number(page) !== 1) return undefined;
  const all = (await lastAnswer(actor, path, PICKER_QUERY)) as DefinitionPage | undefined;
  const items = all?.items
    .filter((each) => !projectId || each.projectId === projectId)
    .filter((each) => each.name.toLowerCase().includes(String(search).toLowerCase()));
  return all && items && { ...all, items };
}

export function pieceIdIn(path: string): string | undefined {
  return /^\/pieces\/([^/]+)$/.exec(path)?.[1];
}

export async function keptAnswer<Path extends string>(
  actor: Actor,
  path: Path,
  query?: Query,
): Promise<ReplyTo<`GET ${Path}`> | undefined> {
  const pieceId = pieceIdIn(path);
  const answer =
    (pieceId ? await heldPiece(actor, pieceId) : undefined) ??
    (await lastAnswer(actor, path, query)) ??
    // The break room searches its list by itself.
    (path === '/due-breaks' && Number(query?.page) === 1
      ? await lastAnswer(actor, path)
      : undefined) ??
    (PICKER_PATHS.includes(path) ? await fromPicker(actor, path, query) : undefined);
  return answer as ReplyTo<`GET ${Path}`> | undefined;
}
