import { lacksOnlyMixRanges } from '@castbook/engine';
import {
  batchFiguresOf,
  cureVerdictKind,
  describeData,
  isOf,
  kindNamed,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import type { Content, TableCell } from 'pdfmake/interfaces';
import { aside, lines, PADDING, table, verdictWord, widthsOf } from '../pdf/blocks';
import { checkLines } from './entry-checks';
import { governing, NEAREST_ONLY } from './governing-checks';
import type { Report } from './report';

/** What was entered, by each field's title. The piece is named beside it. */
export function detailsOf(
  report: Report,
  file: PourFile,
  record: PlantRecord,
): Map<string, string> {
  const details = describeData(kindNamed(record.kind), record.body.data, file.definitions);
  const said = details.filter(({ name }) => name !== 'pieceId');
  return new Map(said.map(({ title, value }) => [title, report.phrase(value)]));
}

export function detailsInALine(report: Report, file: PourFile, record: PlantRecord): string {
  return [...detailsOf(report, file, record)]
    .map(([title, value]) => `${title}: ${value}`)
    .join(' · ');
}

export function entryName(file: PourFile, record: PlantRecord): Content {
  const piece = file.definitions.withId(pieceIdOf(record) ?? '');
  return lines(titleOf(record, file), piece && aside(`Piece ${piece.name}`));
}

export function whoAndWhen(report: Report, record: PlantRecord, at = record.measuredAt): Content {
  return lines(record.body.causedBy ? 'Castbook' : record.author.name, aside(report.time(at)));
}

/** Marks an entry that the report's notes say more of. */
export function remarksOn(file: PourFile, record: PlantRecord): Content | undefined {
  const { corrects, flags } = record.body;
  const remarks = [
    corrects?.withdrawn && 'Withdrawal',
    !corrects?.withdrawn && !file.isCurrent(record) && 'Superseded',
    corrects && !corrects.withdrawn && 'Corrected',
    flags?.length && 'Flagged',
  ].filter(Boolean);
  return remarks.length > 0 ? aside(remarks.join(', ')) : undefined;
}

function verdictOfEntry({ body }: PlantRecord): Content {
  const { checks = [], verdict } = body.judgement ?? {};
  if (lacksOnlyMixRanges(checks)) return aside('Not judged in full');
  return verdict ? verdictWord(verdict) : '';
}

/** One cell across the columns of these widths, so that the checks have room for their own. */
function entryCell(
  report: Report,
  file: PourFile,
  record: PlantRecord,
  widths: number[],
): TableCell {
  const { checks = [], warnings = [] } = record.body.judgement ?? {};
  const listed = isOf(cureVerdictKind, record) ? governing(checks) : checks;
  const entered = lines(
    detailsInALine(report, file, record),
    ...batchFiguresOf(record).map(({ title, value }) => `${title}: ${report.value(value)}`),
    ...warnings.map((warning) => aside(report.phrase(warning))),
  );
  const across = [entered, whoAndWhen(report, record), verdictOfEntry(record)];
  const columnGap = 2 * PADDING;
  const whole = widths.reduce((sum, width) => sum + width + columnGap, -columnGap);
  return {
    colSpan: widths.length,
    stack: [
      {
        columnGap,
        columns: widths.map((width, index) => ({ width, stack: [across[index] ?? ''] })),
      },
      ...checkLines(report, listed, whole, widths.at(-1) ?? 0),
      ...(listed.length < checks.length ? [aside(NEAREST_ONLY)] : []),
    ],
  };
}

/** Records of any kind: what was entered, and under it each check with its limit. */
export function entriesTable(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const isJudged = records.some(({ body }) => body.judgement?.verdict);
  const columns = { Entry: 4, Record: 10.5, By: 3.7, ...(isJudged && { Verdict: 2.1 }) };
  const widths = widthsOf(Object.values(columns)).slice(1);
  const rows = records.map((record) => [
    lines(entryName(file, record), remarksOn(file, record)),
    entryCell(report, file, record, widths),
    ...widths.slice(1).map(() => ''),
  ]);
  return table(columns, rows);
}
