import type { Step } from '@castbook/contracts';
import {
  byTimeMeasured,
  commentsOf,
  comparisonsOf,
  type LinePiece,
  ownerHoldKind,
  ownerHoldLiftedKind,
  type PourFile,
  titleOf,
  witnessingsOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { section, subsection, table } from '../pdf/blocks';
import { entriesTable, whoAndWhen } from './entries';
import type { Report } from './report';

export function witnessedSection(
  report: Report,
  file: PourFile,
  what: { step: Step; pieceId?: string },
): Content[] {
  return section('Witnessed', entriesTable(report, file, witnessingsOf(file, what)));
}

/** What the owner's inspector did that touches a piece, with the plant's answers. */
export function ownerPart(report: Report, file: PourFile, { id: pieceId }: LinePiece): Content[] {
  const holds = [...file.current(ownerHoldKind), ...file.current(ownerHoldLiftedKind)];
  const acts = [
    ...witnessingsOf(file, { pieceId }),
    ...commentsOf(file, pieceId).flatMap(({ record, answers }) => [record, ...answers]),
    ...holds.filter(({ body }) => body.data.pieceId === pieceId).sort(byTimeMeasured),
  ];
  const comparisons = comparisonsOf(file, pieceId).flatMap(({ record, plantRecord, values }) =>
    values.map(({ title, owner, plant }) => [
      plantRecord ? titleOf(plantRecord, file) : 'Withdrawn by the plant',
      title,
      report.value(plant),
      report.value(owner),
      whoAndWhen(report, record),
    ]),
  );
  return [
    ...entriesTable(report, file, acts),
    ...subsection(
      'Comparison tests',
      table({ Test: 6, Of: 4, Plant: 3, Inspector: 3, By: 4 }, comparisons),
    ),
  ];
}
