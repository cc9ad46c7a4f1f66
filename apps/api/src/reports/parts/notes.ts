import { DECISION_NAMES, GATE_NAMES, NEED_NAMES, SEVERITY_NAMES } from '@castbook/contracts';
import {
  evaluateGate,
  gateOverrideKind,
  gateResultKind,
  isOf,
  nonconformancesOf,
  pieceIdOf,
  type AffectedPiece,
  type Nonconformance,
  type PlantRecord,
  type PourFile,
  type RecordOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, strong, subsection, table } from '../pdf/blocks';
import { titleOfCheck } from './checks';
import { detailsOf, entryName, whoAndWhen } from './entries';
import type { Report } from './report';
import { stands } from './standing';

function valuesOfVersion(report: Report, file: PourFile, record: PlantRecord): Map<string, string> {
  const values = detailsOf(report, file, record).set('Time', report.time(record.measuredAt));
  const verdict = record.body.judgement?.verdict;
  return verdict ? values.set('Verdict', verdict) : values;
}

/** Both values of whatever changed, who changed it, and why. */
export function corrections(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const rows = records.flatMap((record) => {
    const { corrects } = record.body;
    const before = corrects && file.record(corrects.recordId);
    if (!corrects || !before) return [];
    const was = valuesOfVersion(report, file, before);
    const now = corrects.withdrawn
      ? new Map<string, string>()
      : valuesOfVersion(report, file, record);
    const changed = [...new Set([...was.keys(), ...now.keys()])].filter(
      (key) => was.get(key) !== now.get(key),
    );
    const said = (values: Map<string, string>): Content =>
      lines(...changed.map((title) => `${title}: ${values.get(title) ?? 'none'}`));
    return [
      [
        entryName(file, before),
        lines(said(was), aside(`Entered by ${before.author.name}`)),
        corrects.withdrawn ? strong('Withdrawn') : said(now),
        corrects.reason,
        whoAndWhen(report, record, record.receivedAt),
      ],
    ];
  });
  return subsection(
    'Corrections',
    table({ Entry: 3.5, Was: 4.3, Now: 4.3, Reason: 4.2, By: 3.7 }, rows),
  );
}

function remarksOf(report: Report, { body }: PlantRecord): string[] {
  const doubts = (body.confirmedDoubts ?? []).map(({ question, unasked }) => {
    return `${unasked ? 'Unlikely, and saved offline' : 'Queried and confirmed'}: ${report.phrase(question)}`;
  });
  const clock = body.clockCorrectionSeconds
    ? ['The tablet’s clock was wrong, and the time was put right.']
    : [];
  return [...(body.flags ?? []).map((flag) => report.phrase(flag)), ...doubts, ...clock];
}

const MOST_ENTRIES_NAMED = 3;

/** One row for each remark, since an overdue jack flags every strand. */
export function flags(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const flagged = new Map<string, PlantRecord[]>();
  for (const record of records.filter((each) => file.isCurrent(each))) {
    for (const remark of remarksOf(report, record))
      flagged.set(remark, [...(flagged.get(remark) ?? []), record]);
  }
  const rows = [...flagged].map(([remark, all]) => {
    const unnamed = all.length - MOST_ENTRIES_NAMED;
    const named = all.slice(0, MOST_ENTRIES_NAMED).map((record) => entryName(file, record));
    return [remark, lines(...named, unnamed > 0 && `and ${unnamed} more`)];
  });
  return subsection('Flags', table({ Flag: 13, On: 7 }, rows));
}

/** The conditions that an override names, as the gate worded them at the time. */
function waivedBy(file: PourFile, override: RecordOf<typeof gateOverrideKind>): string[] {
  const { gate, pieceId, conditionKeys } = override.body.data;
  const earlier = new Set(file.records.slice(0, file.records.indexOf(override)));
  const then = file.where((record) => earlier.has(record));
  const { conditions } = evaluateGate(then, { gate, pieceId, at: override.measuredAt });
  const titles = conditions
    .filter(({ key }) => conditionKeys.includes(key))
    .map(({ title }) => title);
  return titles.length > 0 ? [...new Set(titles)] : ['A condition that this file does not show'];
}

/** Every override among these records, and all work that was done at a shut gate. */
export function gateExceptions(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const rows = records.flatMap((record): Content[][] => {
    const by = whoAndWhen(report, record);
    if (isOf(gateOverrideKind, record)) {
      return [
        [entryName(file, record), lines(...waivedBy(file, record)), record.body.data.reason, by],
      ];
    }
    if (!isOf(gateResultKind, record) || record.body.data.outcome !== 'unmet') return [];
    const { gate, unmet } = record.body.data;
    const owner = file.definitions.withId(pieceIdOf(record) ?? record.projectId ?? '');
    const what = lines(
      strong(`${GATE_NAMES[gate]} gate was shut`, 'fail'),
      owner && aside(`For ${owner.name}`),
    );
    return [[what, lines(...new Set(unmet)), 'The work was done while these were not met.', by]];
  });
  const columns = { Gate: 4, 'Conditions waived or not met': 6.3, Reason: 6, By: 3.7 };
  return subsection('Overrides and gates not met', table(columns, rows));
}

/** Entries with a check that could not be made, as when a mix has no range for its slump. */
export function notFullyJudged(file: PourFile, records: PlantRecord[]): Content[] {
  const rows = records
    .filter((record) => record.body.judgement?.verdict === 'incomplete' && stands(file, record))
    .map((record) => {
      const unmade =
        record.body.judgement?.checks.filter(({ verdict }) => verdict === 'incomplete') ?? [];
      return [entryName(file, record), unmade.map(titleOfCheck).join('; ')];
    });
  return subsection(
    'Not fully judged',
    table({ Entry: 7, 'Lacks a measurement or a limit': 13 }, rows),
  );
}

export function decisionOn(
  report: Report,
  { decision, disposition, concurrence, need }: AffectedPiece,
): Content {
  if (!decision || !disposition) return strong(NEED_NAMES.disposition, 'fail');
  return lines(
    { text: [strong(`${DECISION_NAMES[decision]}: `), disposition.body.data.reason] },
    aside(`${disposition.author.name}, ${report.time(disposition.measuredAt)}`),
    concurrence &&
      aside(
        `The owner concurred. Recorded by ${concurrence.author.name}, ${report.time(concurrence.measuredAt)}`,
      ),
    need && strong(NEED_NAMES[need], 'fail'),
  );
}

/** Each with its disposition, for one piece or for all. */
export function nonconformancesTable(
  report: Report,
  all: Nonconformance[],
  pieceId?: string,
): Content[] {
  const rows = all.flatMap(({ name, headline, severity, status, pieces }) => {
    const what = lines(strong(name), aside(`${SEVERITY_NAMES[severity]}, ${status}`));
    if (pieces.length === 0) return [[what, headline, '', '']];
    return pieces
      .filter(({ piece }) => piece.id === (pieceId ?? piece.id))
      .map((affected) => [what, headline, affected.piece.name, decisionOn(report, affected)]);
  });
  return subsection(
    'Nonconformances',
    table({ 'No.': 2.6, 'What was wrong': 6, Piece: 3, Disposition: 8.4 }, rows),
  );
}

export function nonconformancesOver(file: PourFile, records: PlantRecord[]): Nonconformance[] {
  return nonconformancesOf(file).filter(({ failures }) =>
    failures.some((each) => records.includes(each)),
  );
}
