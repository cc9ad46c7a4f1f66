import { type Actor, type NewPerson, type Role, ROLE_NAMES } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { randomUUID } from 'node:crypto';
import { Attachments } from '../../ledger/attachments';
import { PourFiles } from '../../ledger/pour-files';
import { Recorder } from '../../ledger/recorder';
import type { Database, Queries } from '../../platform/database/database';
import type { People } from '../people/people';
import { Plants } from '../people/plants';
import { TIME_ZONE, workdaysAfter } from './calendar';
import { Desk, type SampleStaff, type Step } from './desk';
import { schedule } from './schedule';
import { INSPECTED_PROJECT } from './script/projects';
import { stepsOf } from './steps';
import { labSteps } from './steps/lab';
import { setUpPlant } from './steps/set-up';

export const SAMPLE_SETTINGS = {
  name: 'Sample plant (synthetic)',
  timeZone: TIME_ZONE,
  units: 'us',
  isSample: true,
} as const;

/** With no password, and under a domain that is reserved never to exist. */
function accountOf(role: Role, projectIds: string[] = []): NewPerson {
  const name = `Sample ${ROLE_NAMES[role].toLowerCase()}`;
  return { name, login: `${role}@sample.invalid`, role, projectIds };
}

function staffOf(administrator: Actor): SampleStaff {
  const actorOf = (role: Role): Actor => ({
    ...administrator,
    id: randomUUID(),
    name: accountOf(role).name,
    role,
  });
  return {
    administrator,
    engineer: actorOf('engineer'),
    technician: actorOf('technician'),
    inspector: actorOf('inspector'),
  };
}

/** A write path with a clock of its own, all of whose transactions are part of `db`. */
function writePathWithin(db: Queries, now: () => Date) {
  const database = {
    $transaction: (work: (db: Queries) => unknown) => work(db),
  } as Database;
  const attachments = new Attachments(database);
  const recorder = new Recorder(database, attachments, new PourFiles(database, attachments), {
    now,
  });
  return { recorder, attachments };
}

async function enrolStaff(desk: Desk, people: People): Promise<void> {
  for (const { id, role, plant } of Object.values(desk.staff)) {
    if (role === 'administrator') continue;
    await people.join(desk.ledger, plant.id, id, accountOf(role, [desk.idOf(INSPECTED_PROJECT)]));
  }
}

/** Plays the plant's last seven weeks in order, within one transaction: it is whole or absent. */
export async function makeSample(
  db: Queries,
  people: People,
  now: Instant,
  onProgress: (share: number) => void,
): Promise<void> {
  const pours = schedule(now);
  const foundedAt = workdaysAfter(pours[0]?.placedAt ?? now, -5, '09:00');
  const opening: Step[] = [
    { at: foundedAt, work: (desk) => setUpPlant(desk, pours, now) },
    { at: foundedAt, by: 'administrator', work: (desk) => enrolStaff(desk, people) },
  ];
  const steps = [
    ...opening,
    ...labSteps(pours, foundedAt, now),
    ...pours.flatMap((pour) => stepsOf(pour, now)),
  ]
    .filter(({ at }) => at <= now)
    .sort((a, b) => a.at.localeCompare(b.at));

  let time = foundedAt;
  const { recorder, attachments } = writePathWithin(db, () => new Date(time));
  const plants = new Plants(recorder, people);
  const staff = staffOf(await plants.found(SAMPLE_SETTINGS, accountOf('administrator')));
  for (const [index, step] of steps.entries()) {
    time = step.at;
    await recorder.transaction(staff[step.by ?? 'engineer'], (ledger) =>
      step.work(new Desk(ledger, attachments, staff, step)),
    );
    onProgress((index + 1) / steps.length);
  }
}
