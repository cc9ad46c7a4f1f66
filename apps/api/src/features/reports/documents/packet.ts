import type { Step } from '@castbook/contracts';
import {
  aggregateUseKind,
  byTimeMeasured,
  detensioningKind,
  isRemark,
  type LinePiece,
  linePlaceKind,
  nonconformanceKind,
  planOf,
  type PlantRecord,
  type PourFile,
  pourPlanKind,
  poursOfPiece,
  recordsOfPiece,
  requirementsOf,
  standingsOf,
  stepOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aggregatesPart } from '../parts/aggregates';
import { camberTopic } from '../parts/camber';
import { curingTopic } from '../parts/curing';
import { entriesTable } from '../parts/entries';
import { inspectionPart } from '../parts/inspection';
import { buyAmericaPart, materialsPart } from '../parts/materials';
import { corrections, flags, gateExceptions, nonconformancesTable } from '../parts/notes';
import { ownerPart } from '../parts/owner';
import type { Outline } from '../parts/page';
import type { Report } from '../parts/report';
import { strengthTopic } from '../parts/strength';
import { stressingTopic } from '../parts/stressing';
import { paragraph, section } from '../pdf/blocks';
import { certificatePage, certificateTitle, conditionsTable } from './certificate-page';

const WITH_OWN_SECTION: (Step | undefined)[] = [
  'stressing',
  'pre-pour',
  'concrete',
  'curing',
  'cylinders',
  'camber',
  'inspection',
];
const SAID_ELSEWHERE = [
  pourPlanKind.name,
  linePlaceKind.name,
  nonconformanceKind.name,
  detensioningKind.name,
  aggregateUseKind.name,
];

/** All that is recorded of one piece, behind its certificate. */
export function packet(report: Report, file: PourFile, piece: LinePiece): Outline {
  const records = recordsOfPiece(file, piece.id);
  const standing = records.filter((record) => file.isCurrent(record)).sort(byTimeMeasured);
  const at = (step: Step): PlantRecord[] => standing.filter((record) => stepOf(record) === step);
  const listed = (entries: PlantRecord[]): Content[] =>
    entries.length > 0 ? entriesTable(report, file, entries) : [paragraph('Nothing is recorded.')];
  const rest = standing.filter(
    (record) =>
      !WITH_OWN_SECTION.includes(stepOf(record)) &&
      !SAID_ELSEWHERE.includes(record.kind) &&
      !isRemark(record.kind),
  );
  const { madeAt } = report.settings;
  const formerPours = poursOfPiece(file, piece.id)
    .filter((pour) => pour !== file)
    .map((pour) => ({ file: pour, records: recordsOfPiece(pour, piece.id) }));
  const raised = standingsOf(file, piece.id).map(({ nonconformance }) => nonconformance);

  return {
    title: certificateTitle(report, file, piece),
    subject: `Piece ${piece.name}`,
    path: `/piece/?id=${piece.id}`,
    body: [
      ...certificatePage(report, file, piece),
      {
        stack: section(
          'Requirements',
          conditionsTable(report, requirementsOf(file, piece.id, madeAt)),
        ),
        pageBreak: 'before',
      },
      ...section('Decisions', [
        ...nonconformancesTable(report, raised, piece.id),
        ...gateExceptions(report, file, records),
      ]),
      ...section('Materials', materialsPart(file, piece.id)),
      ...section('Buy America statement', buyAmericaPart(report, file, piece.id)),
      ...section('Stressing', stressingTopic.body(report, file, [piece])),
      ...section('Before the pour', inspectionPart(report, file, at('pre-pour'))),
      ...section('Fresh concrete', listed(at('concrete'))),
      ...section('Aggregates', aggregatesPart(report, file)),
      ...section('Curing', curingTopic.body(report, file, [piece])),
      ...section('Strength', strengthTopic.body(report, file, [piece])),
      ...section('Camber and sweep', camberTopic.body(report, file, [piece])),
      ...section('After the pour', inspectionPart(report, file, at('inspection'))),
      ...section('Gates, decisions and other entries', listed(rest)),
      ...section('The owner’s inspection', ownerPart(report, file, piece)),
      ...section('Notes on the record', [
        ...flags(report, file, records),
        ...corrections(report, file, records),
      ]),
      ...formerPours.flatMap((former) =>
        section(
          `While it was on pour ${planOf(former.file).name}`,
          entriesTable(report, former.file, former.records),
        ),
      ),
    ],
    signers: ['Reviewed for the plant', 'Reviewed for the owner'],
    working: [stressingTopic, curingTopic].flatMap(
      (topic) => topic.working?.(report, file, [piece]) ?? [],
    ),
    madeFrom: [{ file, records }, ...formerPours],
  };
}
