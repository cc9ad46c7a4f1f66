import { DECISION_NAMES, NEED_NAMES } from '@castbook/contracts';
import { say, type Instant } from '@castbook/engine';
import type { DueWork, PourFile } from '../core';
import { isWithEngineer, judgedFileOf } from '../gates';
import { distinctFailuresOf, isRejected, standingsOf } from '../nonconformances';
import { linePiece } from '../pours';
import { dueWorkOf, recordsOfPiece } from '../read';
import { entryFindings } from './entry-findings';
import type { AuditFinding } from './finding';
import { requirementsOf, type Requirement } from './requirements';

export interface PieceAudit {
  requirements: Requirement[];
  /** The gravest topic first. */
  findings: AuditFinding[];
  /** When the next window closes, and so when this changes with no new record. */
  changesAt?: Instant;
}

type Window = DueWork & { closesAt: Instant };

/** Work with a window of time, in a step that the piece still waits for. */
function windowsOf(file: PourFile, pieceId: string, requirements: Requirement[]): Window[] {
  if (isRejected(file, pieceId)) return [];
  const projectId = linePiece(file, pieceId).project.id;
  const awaited = requirements.filter(({ standing }) => standing === 'pending');
  return dueWorkOf(file)
    .filter((work): work is Window => work.closesAt !== undefined)
    .filter((work) => (work.projectId ?? projectId) === projectId)
    .filter((work) => (work.pieceId ?? pieceId) === pieceId)
    .filter((work) => awaited.some(({ step }) => step === work.step));
}

function missed({ title, step, closesAt }: Window): AuditFinding {
  return {
    topic: 'gap',
    title,
    step,
    detail: say`It was due by ${{ at: closesAt }}.`,
    records: [],
  };
}

function gaps(requirements: Requirement[]): AuditFinding[] {
  return requirements
    .filter(({ standing }) => standing === 'gap')
    .map(({ title, detail, step }) => ({ topic: 'gap', title, detail, step, records: [] }));
}

/** A failure stays a finding when it is settled, because an auditor asks how it was. */
function nonconformances(file: PourFile, pieceId: string): AuditFinding[] {
  return standingsOf(file, pieceId).flatMap((standing): AuditFinding[] => {
    const { nonconformance, pour, decision, isSettled, isSlip, need, concurrence } = standing;
    const said = [
      isSlip && 'A typing slip, confirmed by a second person',
      decision && DECISION_NAMES[decision],
      concurrence && 'The owner concurred',
      isSettled ? 'Settled' : NEED_NAMES[need ?? 'disposition'],
    ];
    return [
      {
        topic: 'failure',
        title: `${nonconformance.name}: ${nonconformance.headline}`,
        detail: say`${said.filter(Boolean).join('. ')}.`,
        records: distinctFailuresOf(nonconformance, pieceId),
        step: 'nonconformance',
        nonconformanceId: nonconformance.id,
        pourId: pour === file ? undefined : pour.id,
        isSettled,
      },
    ];
  });
}

/** Such as a hold, which has no nonconformance. */
function otherFailures(file: PourFile, requirements: Requirement[]): AuditFinding[] {
  return requirements
    .filter(({ standing }) => standing === 'failed')
    .filter((requirement) => !isWithEngineer(file, requirement))
    .map(({ title, detail, step, pourId, failures = [] }) => {
      return {
        topic: 'failure',
        title: `Not met: ${title}`,
        detail,
        step,
        pourId,
        records: failures,
      };
    });
}

export function auditOf(wholeFile: PourFile, pieceId: string, now: Instant): PieceAudit {
  const file = judgedFileOf(wholeFile, pieceId);
  const all = requirementsOf(file, pieceId, now);
  const requirements = all.filter(({ nonconformanceId }) => !nonconformanceId);
  const windows = windowsOf(file, pieceId, requirements);
  const findings = [
    ...gaps(requirements),
    ...windows.filter(({ closesAt }) => closesAt <= now).map(missed),
    ...nonconformances(file, pieceId),
    ...otherFailures(file, requirements),
    ...entryFindings(file, recordsOfPiece(file, pieceId)),
  ];
  const changes = [
    ...windows.map(({ closesAt }) => closesAt),
    ...requirements.flatMap(({ dueBy }) => dueBy ?? []),
  ];
  return { requirements, findings, changesAt: changes.filter((at) => at > now).sort()[0] };
}
