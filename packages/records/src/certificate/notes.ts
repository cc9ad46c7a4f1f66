import { type Check, hoursBetween, type Instant, type Phrase, say } from '@castbook/engine';
import { isSameJson } from '@castbook/ledger';
import { howLate, isLate, stands } from '../audit';
import { badNewsOfPiece, hasNewVerdict, MINUTES_TO_CORRECT_A_SLIP } from '../bad-news';
import { originalIdOf, type PlantRecord, type PourFile, reasonOf, type Remark } from '../core';
import { kindNamed } from '../features';
import { judgedFileOf } from '../gates';
import { defectKind } from '../inspections';
import { holdKind, holdsOn, slipsOf } from '../nonconformances';
import { comparisonsOf, isRemark, ownerHoldKind, ownerHoldsOn } from '../owner';
import {
  departureOf,
  hadConcreteOn,
  linePiece,
  ownRecordsOf,
  planOf,
  poursOfPiece,
  reaches,
} from '../pours';
import { formerNamesOf } from '../projects';
import { describeData, type Detail, mainFiguresOf, recordsOfPiece, titleOf } from '../read';
import { conclusionOf, remarksOf } from './conclusion';
import { NEEDED_RULING } from './exceptions';
import { revisionsOf, rulingRemarks } from './revisions';
import { resetSigners } from './signers';

function formerLife(file: PourFile, pieceId: string): Remark[] {
  const names = formerNamesOf(linePiece(file, pieceId).piece);
  const pours = poursOfPiece(file, pieceId)
    .filter((pour) => pour !== file)
    .map((pour): Remark => {
      const left = departureOf(pour, pieceId);
      const why = left?.body.corrects
        ? say` ${left.author.name}: ${reasonOf(left.body.corrects)}`
        : [];
      const cast = hadConcreteOn(pour, pieceId) ? ', where concrete was recorded for it' : '';
      return {
        title: 'Former pour',
        detail: say`It was on pour ${planOf(pour).name}${cast}.${why}`,
        step: 'plan',
        pourId: pour.id,
      };
    });
  return [...names.map((name) => ({ title: 'Former number', detail: [name] })), ...pours];
}

function liftedHolds(file: PourFile, pieceId: string): Remark[] {
  const inForce = [...holdsOn(file, pieceId), ...ownerHoldsOn(file, pieceId)].map(({ id }) => id);
  return [holdKind, ownerHoldKind]
    .flatMap((kind) => ownRecordsOf(file, pieceId, kind))
    .filter(({ id }) => !inForce.includes(id))
    .map(({ author, body }) => ({
      title: 'Hold, since lifted',
      detail: say`${author.name}: ${body.data.reason}`,
    }));
}

function answeredNews(file: PourFile, pieceId: string): Remark[] {
  const routine = badNewsOfPiece(file, pieceId).flatMap(({ answer }) =>
    answer.state === 'answered' && answer.note ? [{ title: 'Routine', detail: answer.note }] : [],
  );
  const slips = slipsOf(file)
    .filter(({ correction }) => reaches(file, correction, pieceId))
    .map(({ mistyped: [first], correction, confirmation }): Remark => {
      const valuesOf = (record = correction): Detail[] =>
        describeData(kindNamed(record.kind), record.body.data, file.definitions);
      const typed = valuesOf(first);
      const changes = valuesOf().flatMap(({ name, title, value }) => {
        const was = typed.find((each) => each.name === name)?.value ?? [];
        return isSameJson(was, value) ? [] : say`${title} was typed as ${was}, and is ${value}. `;
      });
      const minutesApart = hoursBetween(first?.receivedAt ?? '', correction.receivedAt) * 60;
      const when =
        minutesApart > MINUTES_TO_CORRECT_A_SLIP ? " at once, by the tablet's clock" : '';
      const who = `${correction.author.name} corrected it${when}, and ${confirmation.author.name} confirmed it.`;
      return { title: 'Typing slip', detail: say`${titleOf(correction, file)}. ${changes}${who}` };
    });
  return [...routine, ...slips];
}

function notJudged(file: PourFile, pieceId: string, standing: PlantRecord[]): Remark[] {
  const hasNoLimit = ({ verdict, measured, lower, upper }: Check): boolean =>
    verdict === 'incomplete' && measured !== undefined && !lower && !upper;
  const unlimited = standing.flatMap((record): Phrase[] => {
    const { judgement } = record.body;
    if (!judgement) return [];
    if (!judgement.verdict)
      return [say`${titleOf(record, file)}: ${mainFiguresOf(record)}. No limit applies.`];
    const open = judgement.checks.filter(hasNoLimit);
    const values = open.flatMap(
      ({ title, measured = '' }) => say` ${title} ${measured} has no limit.`,
    );
    return values.length > 0 ? [say`${titleOf(record, file)}.${values}`] : [];
  });
  const unmeasured = standing
    .filter(({ kind }) => kind === defectKind.name)
    .filter((record) => record.body.judgement?.verdict === 'incomplete')
    .map((record) => say`${titleOf(record, file)}. Its depth was not recorded.`);
  const compared = comparisonsOf(file, pieceId).flatMap(({ values }) =>
    values.map(
      ({ title, owner, plant }) =>
        say`The inspector's own test. ${title}: ${owner}, against the plant's ${plant ?? 'none'}.`,
    ),
  );
  return [...unlimited, ...unmeasured, ...compared].map((detail) => ({
    title: 'Not judged',
    detail,
  }));
}

function judgedSince(file: PourFile, standing: PlantRecord[]): Remark[] {
  const changed = standing.filter((record) => hasNewVerdict(record) && !record.body.causedBy);
  if (changed.length === 0) return [];
  const titles = [...new Set(changed.map((record) => titleOf(record, file)))].join('; ');
  return [
    {
      title: 'Judged again',
      detail: say`A limit or a ruling came after these were recorded: ${titles}.`,
    },
  ];
}

function kindsOf(records: PlantRecord[]): string {
  return [...new Set(records.map(({ kind }) => kindNamed(kind).title))].join('; ');
}

function counted(entries: number): string {
  return entries === 1 ? 'One entry was' : `${entries} entries were`;
}

/** An unlikely value that its author stood by may be all that made a measurement pass. */
function queried(file: PourFile, standing: PlantRecord[]): Remark[] {
  return standing.flatMap((record) =>
    (record.body.confirmedDoubts ?? []).map(({ question }) => ({
      title: 'Queried, and kept',
      detail: say`${titleOf(record, file)}. ${question}`,
    })),
  );
}

/** How the record was kept: flags, corrections and late entries. */
function bookkeeping(records: PlantRecord[], standing: PlantRecord[]): Remark[] {
  const flags = standing
    .flatMap(({ body }) => body.flags ?? [])
    .map((detail) => ({ title: 'Flag', detail }));
  const changes = records.filter(({ body }) => body.corrects);
  const late = records.filter(isLate);
  const corrected = say`${counted(new Set(changes.map(originalIdOf)).size)} corrected or withdrawn: ${kindsOf(changes)}.`;
  return [
    ...flags,
    ...(changes.length > 0 ? [{ title: 'Corrections', detail: corrected }] : []),
    ...(late.length > 0
      ? [
          {
            title: 'Entered late',
            detail: say`${counted(late.length)} received ${howLate(late)}: ${kindsOf(late)}.`,
          },
        ]
      : []),
  ];
}

/** What a reader should know of a piece, and what spoils no certificate. The weightiest come first. */
export function notesOf(wholeFile: PourFile, pieceId: string, now: Instant): Remark[] {
  const file = judgedFileOf(wholeFile, pieceId);
  const records = recordsOfPiece(file, pieceId).filter(({ kind }) => !isRemark(kind));
  const standing = records.filter((record) => stands(file, record));
  const isRulingSaid = conclusionOf(file, pieceId, now).exceptions.some(
    ({ title }) => title === NEEDED_RULING,
  );
  const notes = [
    ...resetSigners(file, pieceId),
    ...formerLife(file, pieceId),
    ...revisionsOf(file, pieceId),
    ...(isRulingSaid ? [] : rulingRemarks(file, pieceId)),
    ...answeredNews(file, pieceId),
    ...liftedHolds(file, pieceId),
    ...remarksOf(file, pieceId).filter(({ isException }) => !isException),
    ...notJudged(file, pieceId, standing),
    ...queried(file, standing),
    ...judgedSince(file, standing),
    ...bookkeeping(records, standing),
  ];
  return [
    ...new Map(notes.map((note) => [JSON.stringify([note.title, note.detail]), note])).values(),
  ];
}
