import { type Actor, type PinProof, Problem } from '@castbook/contracts';
import { readLocal, writeLocal } from '@/lib/local';
import { request } from './request';

export const ACTOR_KEY = 'castbook actor';
const SWITCH_KEY = 'castbook switch';
const TIMEOUT_MS = 15_000;

/** To someone by their PIN, or to nobody. */
interface Switch {
  actor: Actor | null;
  proof?: PinProof;
}

/** Who was last at this device, for when the server cannot be asked. */
export function rememberedActor(): Actor | null {
  return readLocal<Actor>(ACTOR_KEY) ?? null;
}

export function rememberActor(actor: Actor | null): void {
  writeLocal(ACTOR_KEY, actor ?? undefined);
}

/** The tablet changes hands at once. The server hears of it before anything else is asked. */
export function beginSwitch(change: Switch): void {
  if (!writeLocal(SWITCH_KEY, change))
    throw new Problem('disk-full', "The device's storage is full.");
  rememberActor(change.actor);
}

async function tellServer(change: Switch): Promise<void> {
  try {
    if (change.proof) await request('POST', '/api/v1/pin-session', change.proof, TIMEOUT_MS);
    else await request('DELETE', '/api/v1/session', undefined, TIMEOUT_MS);
  } catch (error) {
    // A refused PIN has still ended the last person's sign-in, so the app asks for a password.
    if (!(error instanceof Problem) || error.code !== 'signed-out') throw error;
  }
  const isLatest = JSON.stringify(readLocal(SWITCH_KEY)) === JSON.stringify(change);
  if (isLatest) writeLocal(SWITCH_KEY, undefined);
}

let finishing: Promise<void> | undefined;

/** No request may go out under the sign-in of someone who has handed the tablet on. */
export async function finishSwitch(): Promise<void> {
  const change = readLocal<Switch>(SWITCH_KEY);
  if (!change) return;
  await (finishing ??= tellServer(change).finally(() => (finishing = undefined)));
  return finishSwitch();
}
