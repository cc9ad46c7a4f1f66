import { DECISION_NAMES, GATE_NAMES, NEED_NAMES, SEVERITY_NAMES } from '@castbook/contracts';
import {
  type AffectedPiece,
  concurrenceInWords,
  distinctFailuresOf,
  gateOverrideKind,
  gateResultKind,
  groupBy,
  isNotFullyJudged,
  isOf,
  type Nonconformance,
  nonconformancesOf,
  pieceIdOf,
  piecesInShort,
  type PlantRecord,
  type PourFile,
  reasonOf,
  titlesWaivedBy,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, strong, subsection, table } from '../pdf/blocks';
import { checkInALine, titleOfCheck } from './checks';
import { detailsOf, entryName, whoAndWhen } from './entries';
import type { Report } from './report';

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
        reasonOf(corrects),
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

const MAX_ENTRIES_NAMED = 3;

/** One row for each remark, since an overdue jack flags every strand. */
export function flags(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const flagged = new Map<string, PlantRecord[]>();
  for (const record of records.filter((each) => file.isCurrent(each))) {
    for (const remark of remarksOf(report, record))
      flagged.set(remark, [...(flagged.get(remark) ?? []), record]);
  }
  const rows = [...flagged].map(([remark, all]) => {
    const unnamed = all.length - MAX_ENTRIES_NAMED;
    const named = all.slice(0, MAX_ENTRIES_NAMED).map((record) => entryName(file, record));
    return [remark, lines(...named, unnamed > 0 && `and ${unnamed} more`)];
  });
  return subsection('Flags', table({ Flag: 13, On: 7 }, rows));
}

/** Every override among these records, and all work that was done at a shut gate. */
export function gateExceptions(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  const rows = records.flatMap((record): Content[][] => {
    const by = whoAndWhen(report, record);
    if (isOf(gateOverrideKind, record)) {
      return [
        [
          entryName(file, record),
          lines(...titlesWaivedBy(file, record)),
          record.body.data.reason,
          by,
        ],
      ];
    }
    if (!isOf(gateResultKind, record) || record.body.data.outcome !== 'unmet') return [];
    const { gate, unmet } = record.body.data;
    const owner = file.definitions.withId(pieceIdOf(record) ?? record.projectId ?? '');
    const what = lines(
      strong(`${GATE_NAMES[gate]} gate was closed`, 'fail'),
      owner && aside(`For ${owner.name}`),
    );
    return [[what, lines(...new Set(unmet)), 'The work was done while these were not met.', by]];
  });
  const columns = { Gate: 4, 'Conditions waived or not met': 6.3, Reason: 6, By: 3.7 };
  return subsection('Overrides and gates not met', table(columns, rows));
}

export function notFullyJudged(file: PourFile, records: PlantRecord[]): Content[] {
  const rows = records
    .filter((record) => isNotFullyJudged(file, record))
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
  { decision, disposition, concurrence, need, isSlip }: AffectedPiece,
): Content {
  if (isSlip) return 'A typing slip, confirmed by a second person';
  if (!decision || !disposition) return strong(NEED_NAMES.disposition, 'fail');
  return lines(
    { text: [strong(`${DECISION_NAMES[decision]}: `), disposition.body.data.reason] },
    aside(`${disposition.author.name}, ${report.time(disposition.measuredAt)}`),
    concurrence &&
      aside(
        `${concurrenceInWords({ concurrence })} Recorded by ${concurrence.author.name}, ${report.time(concurrence.measuredAt)}`,
      ),
    need && strong(NEED_NAMES[need], 'fail'),
  );
}

const MAX_CHECKS_QUOTED = 2;

/** By how much it was out. The nonconformance's own report has the rest. */
function failedChecks(report: Report, nonconformance: Nonconformance, pieceId: string): Content[] {
  const failed = distinctFailuresOf(nonconformance, pieceId)
    .flatMap(({ body }) => body.judgement?.checks ?? [])
    .filter(({ verdict }) => verdict === 'fail');
  const quoted = failed.slice(0, MAX_CHECKS_QUOTED).map((check) => checkInALine(report, check));
  const more = failed.length - quoted.length;
  return more > 0 ? [...quoted, aside(`and ${more} more`)] : quoted;
}

/** Each with its disposition, for one piece or for all. */
export function nonconformancesTable(
  report: Report,
  all: Nonconformance[],
  pieceId?: string,
): Content[] {
  const rows = all.flatMap((nonconformance) => {
    const { name, headline, severity, status, pieces } = nonconformance;
    const what = lines(strong(name), aside(`${SEVERITY_NAMES[severity]}, ${status}`));
    if (pieces.length === 0) return [[what, headline, '', '']];
    const told = pieces
      .filter(({ piece }) => piece.id === (pieceId ?? piece.id))
      .map((affected) => ({
        name: affected.piece.name,
        wrong: lines(headline, ...failedChecks(report, nonconformance, affected.piece.id)),
        decided: decisionOn(report, affected),
      }));
    const alike = groupBy(told, ({ wrong, decided }) => JSON.stringify([wrong, decided]));
    return [...alike.values()].map((group) => {
      const [{ wrong, decided }] = group;
      return [what, wrong, piecesInShort(group.map((each) => each.name)), decided];
    });
  });
  return subsection(
    'Nonconformances',
    table({ 'No.': 2.6, 'What was wrong': 7.5, Piece: 2.4, Disposition: 7.5 }, rows),
  );
}

export function nonconformancesOver(file: PourFile, records: PlantRecord[]): Nonconformance[] {
  return nonconformancesOf(file).filter(({ failures }) =>
    failures.some((each) => records.includes(each)),
  );
}
