import { randomInt } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { progress } from '../support/measure';
import type { Server } from '../support/server';
import type { Tally } from './stubborn-client';

const MAX_CALM_MS = 600;
const TIMEOUT_MS = 300_000;
const RETRIES_ON_A_FULL_DISK = 300;
const VICTIMS = ['the API', 'PostgreSQL', 'both'] as const;

async function until(server: Server, what: string, isSo: () => boolean): Promise<void> {
  for (const began = Date.now(); !isSo(); await sleep(20)) {
    if (!server.isRunning) throw new Error('The server stopped by itself.');
    if (Date.now() - began > TIMEOUT_MS) throw new Error(`Waited in vain for ${what}.`);
  }
}

function untilWritesFlow(server: Server, { acknowledged }: Tally): Promise<void> {
  // More than can have been on their way back already.
  const enough = acknowledged.size + 40;
  return until(server, 'writes to be taken', () => acknowledged.size > enough);
}

/** Each kill falls among writes. Castbook must bring its PostgreSQL back by itself. */
export async function killAtRandom(server: Server, tally: Tally, kills: number): Promise<void> {
  for (let kill = 1; kill <= kills; kill++) {
    await untilWritesFlow(server, tally);
    await sleep(randomInt(MAX_CALM_MS));
    // Even a short run meets each case.
    const victim = VICTIMS[kill - 1] ?? VICTIMS[randomInt(VICTIMS.length)];
    progress(`Kill ${kill}: ${victim}, after ${tally.acknowledged.size} records`);
    if (victim !== 'the API') server.killDatabase();
    if (victim === 'PostgreSQL') continue;
    await server.stop('SIGKILL');
    await server.start();
  }
  await untilWritesFlow(server, tally);
}

function fillDisk(ballast: string): void {
  try {
    for (;;) fs.appendFileSync(ballast, Buffer.alloc(2 ** 20));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
  }
}

/** Fills the disk of the data folder until clients have been turned away, and then makes room. */
export async function fillAndFreeDisk(server: Server, tally: Tally): Promise<void> {
  const ballast = path.join(server.dataDir, 'ballast');
  await untilWritesFlow(server, tally);
  try {
    fillDisk(ballast);
    progress(`The disk is full, after ${tally.acknowledged.size} records`);
    await until(server, 'a "disk full" answer', () => tally.retries[507] > RETRIES_ON_A_FULL_DISK);
  } finally {
    fs.rmSync(ballast, { force: true });
  }
  await untilWritesFlow(server, tally);
}
