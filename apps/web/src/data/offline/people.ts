import type { Actor } from '@castbook/contracts';
import { send } from '@/data/api/client';
import { read, write } from './database';
import { deviceName } from './device';
import type { KnownPerson } from './storage';

export function knownPerson(plantId: string, userId: string): Promise<KnownPerson | undefined> {
  return read('people', (people) => people.get(`${plantId} ${userId}`));
}

export async function keepPerson(person: KnownPerson): Promise<void> {
  await write('people', (people) => people.put(person));
}

async function renew(actor: Actor): Promise<KnownPerson> {
  const known = await knownPerson(actor.plant.id, actor.id);
  const request = { device: deviceName(), key: known?.key };
  const { key, hasPin } = await send('POST', '/tablet-keys', request);
  const person = { id: `${actor.plant.id} ${actor.id}`, actor, key, wrongPins: 0 };
  const renewed = { ...person, pinCheck: hasPin ? known?.pinCheck : undefined };
  await keepPerson(renewed);
  return renewed;
}

let renewing: Promise<unknown> = Promise.resolve();

/** Gets the key that proves this person's entries after they have left the tablet. */
export function renewKey(actor: Actor): Promise<KnownPerson> {
  const renewed = renewing.then(() => renew(actor));
  renewing = renewed.catch(() => undefined);
  return renewed;
}
