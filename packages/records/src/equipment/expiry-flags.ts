import type { CertifiedWork, Step } from '@castbook/contracts';
import { dayOf, formatDay, say, type Day, type Phrase } from '@castbook/engine';
import { referencesIn, type PourFile, type PourKind, type Submission } from '../core';
import { instrumentKind } from '../instruments/kinds';
import { checkFlags } from '../instruments/standing';
import {
  certificationKind,
  jackKind,
  materialLotKind,
  sensorKind,
  testingMachineKind,
} from './kinds';

const WORK_OF_STEP: Partial<Record<Step, CertifiedWork>> = {
  stressing: 'stressing',
  concrete: 'fresh-concrete',
  cylinders: 'strength',
  curing: 'quality-control',
  release: 'quality-control',
  'pre-pour': 'inspection',
  camber: 'inspection',
  inspection: 'inspection',
  erection: 'inspection',
};

function idsNamedIn(kind: PourKind, data: unknown): string[] {
  return [...new Set(referencesIn(kind, data).map(({ id }) => id))];
}

/** The flag for an instrument or a lot that is used after its day. */
export function overdueFlags(id: string, day: Day, { definitions }: PourFile): Phrase[] {
  const instrument =
    definitions.find(jackKind, id) ??
    definitions.find(testingMachineKind, id) ??
    definitions.find(sensorKind, id) ??
    definitions.find(instrumentKind, id);
  const used = instrument ?? definitions.find(materialLotKind, id);
  const dueOn = used?.data.dueOn;
  if (!used || !dueOn || day <= dueOn) return [];
  const lapse = instrument ? 'was due for calibration on' : 'was to be used by';
  return [say`${used.name} ${lapse} ${formatDay(dueOn)}.`];
}

/** A lapsed certification is no flag while its holder has a current one for the same work. */
function expired(authorId: string, step: Step, day: Day, { definitions }: PourFile): Phrase[] {
  const work = WORK_OF_STEP[step];
  if (!work) return [];
  const held = definitions
    .inUse(certificationKind)
    .map(({ data }) => data)
    .filter(
      ({ userId, covers }) => userId === authorId && [work, 'quality-control'].includes(covers),
    );
  const current = held.filter(({ expiresOn }) => day <= expiresOn);
  return held
    .filter(({ covers }) => !current.some((each) => each.covers === covers))
    .map((each) => say`${each.person}’s ${each.title} expired on ${formatDay(each.expiresOn)}.`);
}

/** A later calibration or renewal must not let a correction wash out what was true that day. */
function inherited(
  { corrects, data }: Submission,
  kind: PourKind,
  day: Day,
  file: PourFile,
): Phrase[] {
  if (!corrects || dayOf(corrects.measuredAt, file.plant.timeZone) !== day) return [];
  const named = idsNamedIn(kind, data);
  const namesTheSame = idsNamedIn(kind, corrects.body.data).every((id) => named.includes(id));
  return namesTheSame ? (corrects.body.flags ?? []) : [];
}

/** What had run out on the day of the work: an instrument, a lot, or the author's certification. */
export function expiryFlags(entry: Submission, kind: PourKind, file: PourFile): Phrase[] {
  if (kind.permission !== 'measure') return [];
  const day = dayOf(entry.measuredAt, file.plant.timeZone);
  const flags = [
    ...inherited(entry, kind, day, file),
    ...idsNamedIn(kind, entry.data).flatMap((id) => [
      ...overdueFlags(id, day, file),
      ...checkFlags(id, entry.measuredAt, file.definitions, file.plant.timeZone),
    ]),
    ...expired(entry.author.id, kind.step, day, file),
  ];
  return [...new Map(flags.map((flag) => [JSON.stringify(flag), flag])).values()];
}
