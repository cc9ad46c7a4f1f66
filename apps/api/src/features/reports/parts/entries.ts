import { lacksOnlyMixRanges } from '@castbook/engine';
import {
  batchFiguresOf,
  describeData,
  kindNamed,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, table, verdictWord } from '../pdf/blocks';
import { checkInALine } from './checks';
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

/** Records of any kind: what was entered, and each check with its limit. */
export function entriesTable(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const isJudged = records.some(({ body }) => body.judgement?.verdict);
  const rows = records.map((record) => {
    const { checks = [], warnings = [], verdict } = record.body.judgement ?? {};
    const found = lines(
      detailsInALine(report, file, record),
      ...checks.map((check) => checkInALine(report, check)),
      ...batchFiguresOf(record).map(({ title, value }) => `${title}: ${report.value(value)}`),
      ...warnings.map((warning) => aside(report.phrase(warning))),
    );
    const row = [
      lines(entryName(file, record), remarksOn(file, record)),
      found,
      whoAndWhen(report, record),
    ];
    if (lacksOnlyMixRanges(checks)) return [...row, aside('Not judged in full')];
    return isJudged ? [...row, verdict ? verdictWord(verdict) : ''] : row;
  });
  return table({ Entry: 4, Record: 10.5, By: 3.7, ...(isJudged && { Verdict: 2.1 }) }, rows);
}
