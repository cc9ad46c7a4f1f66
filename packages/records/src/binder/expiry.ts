import {
  builtInLimits,
  type Day,
  daysAfter,
  formatDay,
  jackCalibrationDueOn,
  LimitBook,
} from '@castbook/engine';
import type { Definition, DefinitionKind, Definitions } from '../core';
import {
  type Certification,
  certificationKind,
  type Jack,
  jackKind,
  sensorKind,
  testingMachineKind,
} from '../equipment';
import type { InstrumentStanding } from '../instruments';
import { bondTestKind, materialLapsesOn, welderCertificationKind } from '../materials';
import type { ReadinessFinding } from './readiness';

/** Time enough to book a laboratory or an exam. */
export const NOTICE_DAYS = 30;

export function settingsHref({ route }: Pick<DefinitionKind, 'route'>): string {
  return `/settings/${route}/`;
}

type Item = Pick<ReadinessFinding, 'name' | 'href'>;

const CALIBRATION = { past: 'Overdue', near: `Due within ${NOTICE_DAYS} days`, on: 'Due' };
const CERTIFICATION = {
  past: 'Expired',
  near: `Expiring within ${NOTICE_DAYS} days`,
  on: 'Valid until',
};

/** A thing is good through its last day. */
function expiryOf(item: Item, lastDay: Day, today: Day, words = CALIBRATION): ReadinessFinding[] {
  if (lastDay > daysAfter(today, NOTICE_DAYS)) return [];
  const isWarning = lastDay >= today;
  const detail = `${words.on} ${formatDay(lastDay)}`;
  return [{ ...item, title: isWarning ? words.near : words.past, detail, isWarning }];
}

/** By its certificate or by the default specification, whichever comes first. */
export function jackDueOn({ calibratedOn, dueOn }: Jack['data']): Day | undefined {
  return [dueOn, jackCalibrationDueOn(calibratedOn, new LimitBook(builtInLimits()))].sort()[0];
}

function calibrationOf(item: Item, dueOn: Day | undefined, today: Day): ReadinessFinding[] {
  if (dueOn) return expiryOf(item, dueOn, today);
  return [{ ...item, title: 'No due date is recorded', detail: 'Enter it from the certificate' }];
}

function itemOf(kind: DefinitionKind, { name }: Definition): Item {
  return { name: `${kind.title}: ${name}`, href: settingsHref(kind) };
}

function ofJack(jack: Jack, today: Day): ReadinessFinding[] {
  const item = itemOf(jackKind, jack);
  const { repairedOn, calibratedOn } = jack.data;
  if (repairedOn && repairedOn > calibratedOn) {
    const title = 'Repaired, and not calibrated since';
    return [{ ...item, title, detail: `Repaired ${formatDay(repairedOn)}` }];
  }
  return calibrationOf(item, jackDueOn(jack.data), today);
}

function ofInstrument(standing: InstrumentStanding, today: Day): ReadinessFinding[] {
  const { instrument, lastCheck, dueOn } = standing;
  const item = { name: instrument.name, href: '/lab/instruments/' };
  const overdue = dueOn && dueOn < today;
  // The routine counts from the day that it was added, which shows no calibration.
  if (dueOn && !overdue && !lastCheck && !instrument.data.calibratedOn && !instrument.data.dueOn) {
    return [
      { ...item, title: 'No check is recorded', detail: 'Enter its last check or calibration' },
    ];
  }
  return dueOn ? expiryOf(item, dueOn, today) : [];
}

export function calibrationFindings(
  definitions: Definitions,
  instruments: InstrumentStanding[],
  today: Day,
): ReadinessFinding[] | undefined {
  const ofEach = [
    ...definitions.inUse(jackKind).map((jack) => ofJack(jack, today)),
    ...[testingMachineKind, sensorKind].flatMap((kind) =>
      definitions
        .inUse(kind)
        .map((each) => calibrationOf(itemOf(kind, each), each.data.dueOn, today)),
    ),
    ...instruments.map((standing) => ofInstrument(standing, today)),
  ];
  return ofEach.length > 0 ? ofEach.flat() : undefined;
}

/** As with the flags on a person's work, a later one for the same work takes its place. */
function isRenewed({ data }: Certification, all: Certification[]): boolean {
  return all.some(
    ({ data: other }) =>
      other.userId === data.userId &&
      other.covers === data.covers &&
      other.expiresOn > data.expiresOn,
  );
}

export function certificationFindings(
  definitions: Definitions,
  today: Day,
): ReadinessFinding[] | undefined {
  const all = definitions.inUse(certificationKind);
  if (all.length === 0) return undefined;
  const href = settingsHref(certificationKind);
  return all
    .filter((each) => !isRenewed(each, all))
    .flatMap(({ name, data }) => expiryOf({ name, href }, data.expiresOn, today, CERTIFICATION));
}

export function supplierFindings(
  definitions: Definitions,
  today: Day,
): ReadinessFinding[] | undefined {
  const count =
    definitions.inUse(welderCertificationKind).length + definitions.inUse(bondTestKind).length;
  if (count === 0) return undefined;
  const lapses = materialLapsesOn(daysAfter(today, NOTICE_DAYS + 1), definitions);
  const lapsed = materialLapsesOn(today, definitions);
  const ids = new Set([...lapsed, ...lapses].map(({ definition }) => definition.id));
  return [...ids].flatMap((id): ReadinessFinding[] => {
    const welder = definitions.find(welderCertificationKind, id);
    if (welder) {
      const item = { name: `Welder: ${welder.name}`, href: '/settings/welders/' };
      return expiryOf(item, welder.data.expiresOn, today, CERTIFICATION);
    }
    const test = definitions.get(bondTestKind, id);
    const item = itemOf(bondTestKind, test);
    const { result, validUntil } = test.data;
    if (result === 'fail')
      return [{ ...item, title: 'Failed', detail: 'No later test has passed' }];
    return validUntil ? expiryOf(item, validUntil, today, CERTIFICATION) : [];
  });
}
