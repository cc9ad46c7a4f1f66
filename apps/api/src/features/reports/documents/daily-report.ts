import { type Day, dayOf, formatDay, formatTime } from '@castbook/engine';
import {
  byTimeMeasured,
  cureVerdictKind,
  cylinderBreakKind,
  isOf,
  kindNamed,
  lineOf,
  nonconformanceIdOf,
  nonconformancesOf,
  originalIdOf,
  planOf,
  type PlantRecord,
  type PourFile,
  stands,
  stepOf,
  strandReadingKind,
  strengthTestKind,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { entriesTable } from '../parts/entries';
import { corrections, flags, gateExceptions, nonconformancesTable } from '../parts/notes';
import { type Outline, pourFacts } from '../parts/page';
import type { Report } from '../parts/report';
import { heading, NONE, paragraph, strong, subsection, table } from '../pdf/blocks';

function tallyTable(report: Report, records: PlantRecord[]): Content[] {
  const rows = [...new Set(records.map(({ kind }) => kind))].map((kind) => {
    const all = records.filter((record) => record.kind === kind);
    const counts = (['pass', 'fail', 'incomplete'] as const).map((verdict) => {
      const { length } = all.filter(({ body }) => body.judgement?.verdict === verdict);
      return length > 0 ? strong(String(length), verdict) : NONE;
    });
    const times = [all[0], all.at(-1)].flatMap((each) =>
      each ? formatTime(each.measuredAt, report.timeZone) : [],
    );
    const people = all.map(({ author, body }) => (body.causedBy ? 'Castbook' : author.name));
    return [
      kindNamed(kind).title,
      [...new Set(times)].join(' to '),
      [...new Set(people)].join(', '),
      String(all.length),
      ...counts,
    ];
  });
  return table(
    { Work: 5.2, When: 3.8, By: 4.4, Entries: 1.6, Pass: 1.4, Fail: 1.4, Incomplete: 2.2 },
    rows,
  );
}

function isWorthReading(record: PlantRecord): boolean {
  const verdict = record.body.judgement?.verdict ?? 'pass';
  const isTest =
    stepOf(record) === 'concrete' ||
    isOf(cylinderBreakKind, record) ||
    isOf(strengthTestKind, record) ||
    isOf(cureVerdictKind, record);
  // Without it, a failed pull would look like the strand's last.
  const isRetension = isOf(strandReadingKind, record) && (record.body.data.pull ?? 1) > 1;
  return verdict !== 'pass' || isTest || isRetension || stepOf(record) === 'shipping';
}

function pourPart(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const standing = records.filter((record) => stands(file, record)).sort(byTimeMeasured);
  const entryIds = new Set(records.map(originalIdOf));
  const touchedIds = new Set(records.map(nonconformanceIdOf));
  return [
    heading(`Pour ${planOf(file).name}`),
    ...pourFacts(report, file, {
      Pieces: lineOf(file)
        .map(({ name }) => name)
        .join(', '),
    }),
    ...tallyTable(report, standing),
    ...subsection(
      `Tests, shipments, and all that did not pass: pour ${planOf(file).name}`,
      entriesTable(report, file, standing.filter(isWorthReading)),
    ),
    ...nonconformancesTable(
      report,
      nonconformancesOf(file).filter(({ id }) => touchedIds.has(id)),
    ),
    ...gateExceptions(report, file, records),
    ...corrections(
      report,
      file,
      file.records.filter((record) => entryIds.has(originalIdOf(record))),
    ),
    ...flags(report, file, records),
  ];
}

/** The work that was done on one of the plant's days, as it stands now. */
export function dailyReport(report: Report, files: PourFile[], day: Day): Outline {
  const worked = files
    .map((file) => ({
      file,
      records: file.records.filter(({ measuredAt }) => dayOf(measuredAt, report.timeZone) === day),
    }))
    .filter(({ records }) => records.length > 0);
  const parts = worked.flatMap(({ file, records }) => pourPart(report, file, records));
  return {
    title: 'Daily report',
    subject: formatDay(day),
    path: '/pours/',
    body: parts.length > 0 ? parts : [paragraph('No work is recorded on this day.')],
    signers: ['Quality control technician', 'Quality control manager'],
    madeFrom: worked,
  };
}
