import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { BackupStatus } from '@castbook/contracts';
import { LargePlant, type PlantSize } from '../large-plant/large-plant';
import {
  PIECES_A_PROJECT,
  projectCode,
  recordModelProject,
  recordOpenWork,
} from '../large-plant/model-project';
import { progress, rounded, secondsFor } from '../support/measure';
import { COMMAND, type Plant } from '../support/server';
import { measureViews, type View } from './reads';

interface Reads extends PlantSize {
  p95Ms: Record<View, number>;
}

interface Task {
  seconds: number;
  /** Since the server's start, so through all that came before it too. */
  peakMegabytes?: number;
}

export interface GrowthFigures {
  small: Reads;
  large: Reads;
  export: Task;
  backup: Task;
}

const SMALL_PLANT = 10_000;
const LARGE_PLANT = 100_000;
/** A thousand projects then reach ten years back. */
const DAYS_BETWEEN_PROJECTS = 3.65;

async function readsAt(
  plant: Plant,
  history: LargePlant,
  pieces: number,
  scale: number,
): Promise<Reads> {
  const size = await history.growTo((scale * pieces) / PIECES_A_PROJECT);
  const p95Ms = await measureViews(plant, scale);
  progress(`Read them: ${JSON.stringify(p95Ms)}`);
  return { ...size, p95Ms };
}

async function task({ server }: Plant, work: () => Promise<void>): Promise<Task> {
  return { seconds: rounded(await secondsFor(work)), peakMegabytes: server.peakMegabytes() };
}

/** Verifying a copied project also proves that the copies are what the server would have written. */
async function exportAndVerify(plant: Plant): Promise<Task> {
  const found = await plant.engineer.get(`/search?text=${projectCode(1)}`);
  const bundle = path.join(plant.server.dataDir, 'bundle.zip');
  const exported = await task(plant, async () => {
    const { bytes } = await plant.engineer.send('GET', `/projects/${found[0].id}/bundle`);
    fs.writeFileSync(bundle, bytes);
  });
  await promisify(execFile)(process.execPath, [COMMAND, 'verify', bundle]);
  return exported;
}

async function backUp({ administrator }: Plant): Promise<void> {
  let status: BackupStatus = await administrator.ok('POST', '/backups', {});
  while (status.running) {
    await sleep(250);
    status = await administrator.get('/backups');
  }
  if (status.failure) throw new Error(`The backup failed: ${status.failure}`);
}

export async function measureGrowth(plant: Plant, scale: number): Promise<GrowthFigures> {
  const projectId = await recordModelProject(plant);
  await recordOpenWork(plant);
  const history = await LargePlant.copying(plant.server, projectId, (number) =>
    Math.floor(number * DAYS_BETWEEN_PROJECTS),
  );
  progress('Recorded the model project');
  const small = await readsAt(plant, history, SMALL_PLANT, scale);
  const large = await readsAt(plant, history, LARGE_PLANT, scale);
  const exported = await exportAndVerify(plant);
  progress('Exported a project, and verified it');
  return { small, large, export: exported, backup: await task(plant, () => backUp(plant)) };
}
