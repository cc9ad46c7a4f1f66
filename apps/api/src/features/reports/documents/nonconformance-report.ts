import { NEED_NAMES, SEVERITY_NAMES } from '@castbook/contracts';
import { type Nonconformance, originalIdOf, type PourFile, recordsNaming } from '@castbook/records';
import { enteredLate } from '../parts/afterwards';
import { entriesTable } from '../parts/entries';
import { corrections, decisionOn, flags } from '../parts/notes';
import { type Outline, pourFacts } from '../parts/page';
import { photosSection } from '../parts/photos';
import type { Report } from '../parts/report';
import { banner, paragraph, section, table } from '../pdf/blocks';
import { photosOf } from '../photos';

export function nonconformanceReport(
  report: Report,
  file: PourFile,
  nonconformance: Nonconformance,
): Outline {
  const {
    id,
    name,
    headline,
    severity,
    status,
    need,
    openedAt,
    closedAt,
    failures,
    evidence,
    pieces,
  } = nonconformance;
  const measurementIds = evidence.flatMap(({ body }) => body.data.measurementIds ?? []);
  const found = [
    ...new Set([...failures, ...measurementIds.flatMap((each) => file.record(each) ?? [])]),
  ];
  const entryIds = found.map(originalIdOf);
  const versions = file.records.filter((record) => entryIds.includes(originalIdOf(record)));
  const steps = recordsNaming(file, id);
  const dispositions = pieces.map((affected) => [
    affected.piece.name,
    affected.piece.project.name,
    decisionOn(report, affected),
  ]);

  return {
    title: 'Nonconformance report',
    subject: name,
    path: `/nonconformance/?pour=${file.id}&id=${id}`,
    body: [
      ...pourFacts(report, file, {
        Severity: SEVERITY_NAMES[severity],
        Opened: report.time(openedAt),
        Closed: closedAt ? report.time(closedAt) : 'Not yet',
      }),
      status === 'open'
        ? banner('fail', headline, `Open. ${NEED_NAMES[need]}.`)
        : banner('incomplete', headline, 'Closed.'),
      ...section('What was found', entriesTable(report, file, found)),
      ...section(
        'Pieces and their dispositions',
        table({ Piece: 4, Project: 4, Disposition: 12 }, dispositions),
      ),
      ...section(
        'Every step',
        steps.length > 0 ? entriesTable(report, file, steps) : [paragraph('None is recorded yet.')],
      ),
      ...photosSection(report, photosOf(file, nonconformance)),
      ...section('Notes on the record', [
        ...enteredLate(report, [...versions, ...steps]),
        ...corrections(report, file, versions),
        ...flags(report, file, versions),
      ]),
    ],
    signers: ['Quality control manager', 'Plant engineer', 'For the owner'],
    madeFrom: [{ file, records: [...versions, ...steps] }],
  };
}
