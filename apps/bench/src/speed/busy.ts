import { randomUUID } from 'node:crypto';
import { LargePlant } from '../large-plant/large-plant';
import { POURS_A_PROJECT, recordUnshippedProject } from '../large-plant/model-project';
import { sendOk } from '../support/load';
import { progress, upTo } from '../support/measure';
import type { Plant } from '../support/server';
import { p95Of, turnsAt } from './p95';

const QUIET_PLANT = 200;
const BUSY_PLANT = 2000;
/** Both plants' work lies in the same days, so the busy one has ten times as much due on each. */
const DAYS_OF_WORK = 20;

/** What a tablet asks for each time that it checks its stock of pours and lists. */
const REFRESH = ['/sync/open-work', '/today', '/pours', '/pieces', '/due-breaks', '/people/staff'];

/** Gives a way to renew it. New ones would pile up, and the plant would differ in that too. */
async function certify(engineer: Plant['engineer']): Promise<() => Promise<void>> {
  const [{ id: userId, name: person }] = await engineer.get('/people/staff');
  const data = { userId, person, title: randomUUID(), covers: 'stressing' };
  let corrects: { recordId: string; reason: string } | undefined;
  let year = 2100;
  return async () => {
    const entry = { id: randomUUID(), corrects, data: { ...data, expiresOn: `${year++}-01-01` } };
    await sendOk(engineer, { path: '/certifications', body: JSON.stringify(entry) });
    corrects = { recordId: entry.id, reason: 'Renewed' };
  };
}

type Chore = 'today' | 'due' | 'refresh' | 'certification';

interface Chores {
  pours: number;
  p95Ms: Record<Chore, number>;
}

export interface BusyFigures {
  small: Chores;
  large: Chores;
}

async function measureChores({ engineer }: Plant, scale: number): Promise<Chores['p95Ms']> {
  const read = async (...paths: string[]): Promise<void> => {
    for (const path of paths) await sendOk(engineer, { path });
  };
  const turns = upTo(turnsAt(scale));
  return {
    today: await p95Of(turns, () => read('/today')),
    due: await p95Of(turns, () => read('/due-breaks')),
    refresh: await p95Of(turns, () => read(...REFRESH)),
    certification: await p95Of(turns, await certify(engineer)),
  };
}

export async function measureBusyGrowth(plant: Plant, scale: number): Promise<BusyFigures> {
  const projectId = await recordUnshippedProject(plant);
  const yard = await LargePlant.copying(plant.server, projectId, (number) => number % DAYS_OF_WORK);
  const choresAt = async (pours: number): Promise<Chores> => {
    await yard.growTo(pours / POURS_A_PROJECT);
    const p95Ms = await measureChores(plant, scale);
    progress(`Did the chores: ${JSON.stringify(p95Ms)}`);
    return { pours, p95Ms };
  };
  return { small: await choresAt(scale * QUIET_PLANT), large: await choresAt(scale * BUSY_PLANT) };
}
