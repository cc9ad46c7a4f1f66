import { type Actor, type PinProof, Problem } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { portableSha256 } from '@castbook/ledger';
import { send } from '@/data/api/client';
import { beginSwitch } from '@/data/api/who';
import { now } from '@/data/offline/clock';
import { read, update } from '@/data/offline/database';
import { keepPerson, renewKey } from '@/data/offline/people';
import type { KnownPerson } from '@/data/offline/storage';

const FREE_TRIES = 3;
const MAX_TRIES = 10;
const FIRST_WAIT_MS = MINUTE_MS / 2;

function proofOf(key: string, pin: string): PinProof {
  return { key, proof: portableSha256(`${key} ${pin}`) };
}

function refuse(message: string): never {
  throw new Problem('refused', message, { field: 'pin' });
}

export async function setPin(actor: Actor, pin: string): Promise<void> {
  if (!/^\d{4,8}$/.test(pin)) refuse('Use 4 to 8 digits.');
  if (/^(\d)\1+$/.test(pin) || '01234567890 09876543210'.includes(pin))
    refuse('This is too easy to guess.');
  const person = await renewKey(actor);
  const proof = proofOf(person.key, pin);
  await send('PUT', '/tablet-keys/pin', proof);
  await keepPerson({ ...person, pinCheck: portableSha256(proof.proof) });
}

export async function peopleWithPins(): Promise<KnownPerson[]> {
  const known = await read('people', (people) => people.getAll());
  const people = known.filter(({ pinCheck }) => pinCheck);
  return people.sort((a, b) => a.actor.name.localeCompare(b.actor.name));
}

/** Each wrong try after the third doubles the wait, and the tenth takes the PIN away. */
function afterWrongPin(person: KnownPerson): KnownPerson {
  const wrongPins = person.wrongPins + 1;
  if (wrongPins >= MAX_TRIES) return { ...person, pinCheck: undefined };
  const waitMs = wrongPins < FREE_TRIES ? 0 : FIRST_WAIT_MS * 2 ** (wrongPins - FREE_TRIES);
  const blockedUntil = waitMs ? new Date(Date.parse(now()) + waitMs).toISOString() : undefined;
  return { ...person, wrongPins, blockedUntil };
}

/** Works with or without the server. Someone who gives a PIN has a technician's powers only. */
export async function checkPin(
  id: string,
  pin: string,
): Promise<{ actor: Actor; proof: PinProof }> {
  const person = await read('people', (people) => people.get(id));
  if (!person?.pinCheck) refuse('This PIN no longer works. Sign in with your password.');
  const waitMs = Date.parse(person.blockedUntil ?? '') - Date.parse(now());
  if (waitMs > 0)
    refuse(`Too many wrong tries. Try again in ${Math.ceil(waitMs / MINUTE_MS)} min.`);

  const proof = proofOf(person.key, pin);
  if (portableSha256(proof.proof) !== person.pinCheck) {
    await keepPerson(afterWrongPin(person));
    refuse('This PIN is wrong.');
  }
  await update('people', id, { wrongPins: 0, blockedUntil: undefined });
  return { actor: { ...person.actor, role: 'technician', byPin: true }, proof };
}

export async function switchByPin(id: string, pin: string): Promise<void> {
  beginSwitch(await checkPin(id, pin));
}
