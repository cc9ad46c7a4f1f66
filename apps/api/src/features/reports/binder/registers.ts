import { CERTIFIED_WORK_NAMES } from '@castbook/contracts';
import { type Day, dayOf, formatDay } from '@castbook/engine';
import {
  bondTestKind,
  certificationKind,
  type Definition,
  type DefinitionKind,
  describeData,
  instrumentKind,
  jackDueOn,
  jackKind,
  manualsInForce,
  materialLotKind,
  mixKind,
  sensorKind,
  steelLotKind,
  strandPackKind,
  testingMachineKind,
  type Version,
  welderCertificationKind,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, NONE, paragraph, strong } from '../pdf/blocks';
import type { Binder } from './contents';
import { instrumentChecks } from './lab';
import { type Chapter, titledTable } from './layout';

type Revision<Data> = Partial<Version<Data>> & { data: Data; name: string; number: number };

/**
 * The version that stood when the dates began, and every later one, since a certificate may be
 * entered long after its day. Nothing, for what had been retired by then.
 */
function revisionsOf<Data extends { retired?: boolean }>(
  binder: Binder,
  { name, data, since, versions }: Definition<Data>,
): Revision<Data>[] {
  const history = versions ?? [{ data, receivedAt: since }];
  const all = history.map((version, index) => ({ ...version, name, number: index + 1 }));
  const standing = all.findLastIndex(({ receivedAt }) => receivedAt && binder.isBefore(receivedAt));
  return all.slice(Math.max(0, standing)).filter((revision) => !revision.data.retired);
}

function dayOrNone(day?: Day): string {
  return day ? formatDay(day) : NONE;
}

function attached({ certificate }: { certificate?: string }): string {
  return certificate ? 'Attached' : 'None';
}

/** A revision that changed nothing that is printed makes no row of its own. */
function distinctRows(rows: string[][]): string[][] {
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
}

function nameOf({ name, retired }: Definition): string {
  return retired ? `${name} (since retired)` : name;
}

function detailsOf(binder: Binder, kind: DefinitionKind, data: unknown, omit: string[]): string[] {
  return describeData(kind, data, binder.definitions)
    .filter(({ name }) => !omit.includes(name))
    .map(({ title, value }) => `${title}: ${binder.report.phrase(value)}`);
}

export function manualFacts({ definitions, contents }: Binder): Content[] {
  const rows = manualsInForce(definitions, contents.dates).map(({ manual, replacedOn }) => [
    lines(manual.data.name, aside(`SHA-256 ${manual.data.document}`)),
    strong(manual.data.revision),
    formatDay(manual.data.effectiveOn),
    dayOrNone(replacedOn),
  ]);
  if (rows.length === 0) return [paragraph('No QC manual is attached for these dates.')];
  const columns = { Manual: 12, Revision: 2.6, 'In force from': 2.7, 'Replaced on': 2.7 };
  return titledTable('The plant’s QC manual', columns, rows);
}

export function peopleChapter(binder: Binder): Chapter {
  const staff = binder
    .all(certificationKind)
    .flatMap((each) =>
      revisionsOf(binder, each).map(({ data }) => [
        nameOf(each),
        CERTIFIED_WORK_NAMES[data.covers],
        formatDay(data.expiresOn),
        attached(data),
      ]),
    );
  const welders = binder
    .all(welderCertificationKind)
    .flatMap((each) =>
      revisionsOf(binder, each).map(({ data }) => [
        nameOf(each),
        'Welding',
        formatDay(data.expiresOn),
        attached(data),
      ]),
    );
  const columns = { Certification: 9, For: 5, 'Good through': 3, Certificate: 3 };
  return {
    title: 'People’s certifications',
    about: 'Each as it stood when these dates began, with every renewal since.',
    body: [
      ...titledTable('Quality control staff', columns, distinctRows(staff)),
      ...titledTable('Welders', columns, distinctRows(welders)),
    ],
  };
}

export function equipmentChapter(binder: Binder): Chapter {
  const columns = { Name: 7, 'Serial or gauge': 4.4, Calibrated: 3, Due: 3, Certificate: 2.6 };
  const jacks = binder
    .all(jackKind)
    .flatMap((each) =>
      revisionsOf(binder, each).map(({ data }) => [
        data.repairedOn ? `${nameOf(each)}\nRepaired ${formatDay(data.repairedOn)}` : nameOf(each),
        data.gauge ?? NONE,
        formatDay(data.calibratedOn),
        dayOrNone(jackDueOn(data)),
        attached(data),
      ]),
    );
  // An instrument has all of a testing machine's fields.
  const kinds = [testingMachineKind, sensorKind, instrumentKind] as (typeof sensorKind)[];
  const others = kinds.flatMap((kind) => {
    const rows = binder
      .all(kind)
      .flatMap((each) =>
        revisionsOf(binder, each).map(({ data }) => [
          nameOf(each),
          data.serial ?? NONE,
          dayOrNone(data.calibratedOn),
          dayOrNone(data.dueOn),
          attached(data),
        ]),
      );
    return titledTable(kind.plural, columns, distinctRows(rows));
  });
  return {
    title: 'Equipment, calibrations and checks',
    about:
      'Each calibration that stood when these dates began, every later one, and the checks of these dates.',
    body: [
      ...titledTable(jackKind.plural, columns, distinctRows(jacks)),
      ...others,
      ...instrumentChecks(binder),
    ],
  };
}

export function mixesChapter(binder: Binder): Chapter {
  const body = binder.all(mixKind).flatMap((mix) => {
    const rows = revisionsOf(binder, mix).map(({ number, receivedAt, author, reason, data }) => [
      lines(strong(`Revision ${number}`), binder.day(receivedAt), author && aside(author.name)),
      lines(
        reason && strong(`Reason: ${reason}`),
        detailsOf(binder, mixKind, data, ['name']).join('\n'),
      ),
    ]);
    return titledTable(nameOf(mix), { Revision: 3.5, Design: 16.5 }, rows);
  });
  return {
    title: 'Mix designs',
    about: 'The revision of each mix that stood when these dates began, and every later one.',
    body,
  };
}

export function materialsChapter(binder: Binder): Chapter {
  const { from, to } = binder.contents.dates;
  const kinds: DefinitionKind[] = [materialLotKind, strandPackKind, steelLotKind, bondTestKind];
  const body = kinds.flatMap((kind) => {
    const rows = binder.all(kind).flatMap(({ id, name, since, data }) => {
      const lot = data as { receivedOn?: Day; certificate?: string };
      const day = lot.receivedOn ?? (since && dayOf(since, binder.report.timeZone));
      const isNew = day !== undefined && from <= day && day <= to;
      if (!isNew && !binder.usedIds.has(id)) return [];
      const inOwnColumn = ['name', 'heat', 'material', 'form', 'receivedOn', 'certificate'];
      const details = detailsOf(binder, kind, data, inOwnColumn).join(' · ');
      return [[name, dayOrNone(day), details, attached(lot)]];
    });
    return titledTable(
      kind.plural,
      { Name: 5.5, Received: 2.4, Details: 10, Certificate: 2.1 },
      rows,
    );
  });
  return {
    title: 'Materials received',
    about:
      'What was received on these dates, or went into their pieces. Where no day of receipt was given, it is the day of the entry.',
    body,
  };
}
