import { type Entry, notFound, Problem } from '@castbook/contracts';
import { type Judgement, type Phrase, Refusal } from '@castbook/engine';
import {
  originalIdOf,
  type PlantRecord,
  type PourFile,
  type PourKind,
  type Submission,
} from '../core';
import { FEATURES } from '../features';
import { isOnLine, linePiece, pourPlanKind, revisedViewsOf, rulingKind } from '../pours';
import { pieceKind } from '../projects';
import {
  confirmedDoubts,
  implausibleIn,
  refuseUnknownReferences,
  timeMeasured,
  type Writing,
} from './admission';

type Place = Pick<PlantRecord, 'subject' | 'projectId'>;

/** The chain that a record goes on, and the project that alone may see it. */
export function placeOf(kind: PourKind, data: unknown, file: PourFile): Place {
  const { pieceId } = data as { pieceId?: string };
  if (pieceId && !kind.onPourChain) {
    return { subject: `piece:${pieceId}`, projectId: linePiece(file, pieceId).project.id };
  }
  const projectId =
    file.definitions.find(pieceKind, pieceId)?.projectId ?? kind.projectOf?.(data, file);
  return { subject: `pour:${file.id}`, projectId: projectId ?? null };
}

/** What follows a piece is still dealt with on the pour that it has left. Nothing is measured there. */
function refuseWorkOnFormerPiece(kind: PourKind, data: unknown, file: PourFile): void {
  const { pieceId } = data as { pieceId?: string };
  const followsThePiece =
    kind.onPourChain === true ||
    kind.step === 'nonconformance' ||
    (kind.step === 'piece' && kind !== rulingKind);
  if (!pieceId || followsThePiece || isOnLine(file, pieceId)) return;
  throw new Refusal('pieceId', 'This piece is not on this pour.');
}

/** A cast piece must meet both what it was cast to and a revision since, so either one can fail it. */
export function judgeSubmission(
  kind: PourKind,
  submission: Submission,
  file: PourFile,
): Judgement | undefined {
  const judgement = kind.judge?.(submission, file);
  if (!kind.judge || judgement?.verdict === 'fail') return judgement;
  const { pieceId } = submission.data as { pieceId?: string };
  for (const view of revisedViewsOf(file, pieceId)) {
    try {
      const revised = kind.judge(submission, view);
      if (revised?.verdict === 'fail') return revised;
    } catch (error) {
      // The revision has no such part. The gate asks for what it does have.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return judgement;
}

function correctedBy(kind: PourKind, entry: Entry, file: PourFile): PlantRecord | undefined {
  if (!entry.corrects) return undefined;
  const before = file.record(entry.corrects.recordId);
  if (before?.kind !== kind.name) {
    throw new Refusal('corrects.recordId', 'This pour has no such entry to correct.');
  }
  if (before.body.copyOf) {
    throw new Problem('conflict', 'This set is shared. Change this on the pour that made it.');
  }
  if (kind.final) throw new Problem('conflict', 'A decision stays as it was made. Make another.');
  return before;
}

/** It asks only who did the work, when and with what, so a half-filled form can be told too. */
export function flagsOf(entry: Submission, kind: PourKind, file: PourFile): Phrase[] {
  const flags = FEATURES.flatMap((feature) => feature.flags?.(entry, kind, file) ?? []);
  return [...new Map(flags.map((flag) => [JSON.stringify(flag), flag])).values()];
}

function admitted(kind: PourKind, entry: Entry, submission: Submission, file: PourFile): object {
  refuseUnknownReferences(kind, entry.data, file.definitions);
  refuseWorkOnFormerPiece(kind, entry.data, file);
  kind.admit?.(submission, file);
  FEATURES.forEach((feature) => feature.admit?.(submission, file));
  const doubts = [...(kind.doubts?.(submission, file) ?? []), ...implausibleIn(kind, entry.data)];
  const oneForEachField = doubts.filter(
    ({ field }, index) => doubts.findIndex((doubt) => doubt.field === field) === index,
  );
  const flags = flagsOf(submission, kind, file);
  return {
    flags: flags.length > 0 ? flags : undefined,
    slot: kind.slot?.(entry.data),
    confirmedDoubts: confirmedDoubts(entry, oneForEachField),
    judgement: judgeSubmission(kind, submission, file),
  };
}

/** Admits and judges an entry whose `data` has been parsed. */
export function draftRecord(
  kind: PourKind,
  entry: Entry,
  file: PourFile,
  writing: Writing,
): PlantRecord {
  const isFirst = kind.name === pourPlanKind.name && entry.id === file.id;
  if (file.records.length === 0 && !isFirst) throw notFound('pour');

  const { author, receivedAt } = writing;
  const before = correctedBy(kind, entry, file);
  if (before && kind.permission === 'inspect' && before.author.id !== author.id) {
    throw new Problem('forbidden', 'Only the inspector who made this entry can change it.');
  }
  const withdrawn = entry.corrects?.withdrawn ? before : undefined;
  const data = withdrawn?.body.data ?? entry.data;
  // A decision counts from when it is made, and cannot be dated back to before a gate.
  const isDecision = kind.permission === 'decide';
  const measuredAt = isDecision ? receivedAt : timeMeasured(entry, writing, before?.measuredAt);

  if (withdrawn) kind.admitWithdrawal?.(withdrawn, file, author, receivedAt);
  const { subject, projectId } = withdrawn ?? placeOf(kind, data, file);
  if (before && before.subject !== subject) {
    throw new Refusal('pieceId', 'Withdraw this entry, and enter it again on the right piece.');
  }
  const { id, enteredAt = receivedAt } = entry;
  const submission = { id, kind: kind.name, data, author, measuredAt, enteredAt, corrects: before };

  return {
    id: entry.id,
    subject,
    kind: kind.name,
    projectId,
    author,
    device: entry.device ?? null,
    measuredAt,
    receivedAt,
    body: {
      data,
      pourId: file.id,
      enteredAt: entry.enteredAt,
      clockCorrectionSeconds: entry.clockCorrectionSeconds,
      corrects: before && entry.corrects && { ...entry.corrects, originalId: originalIdOf(before) },
      ...(withdrawn ? {} : admitted(kind, entry, submission, file)),
    },
  };
}
