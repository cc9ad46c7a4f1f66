import {
  REQUIREMENT_STANDING_NAMES,
  type AuditSummary,
  type RequirementStanding,
  type Step,
} from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import type { PourFile } from '../core';
import { lineOf, projectsOf } from '../pours';
import { fileSeenBy } from '../read';
import { auditsOf, type PieceAudit } from './audit-piece';

export interface PieceSummary extends AuditSummary {
  pieceId: string;
  changesAt?: Instant;
}

const WORST_FIRST = Object.keys(REQUIREMENT_STANDING_NAMES) as RequirementStanding[];

export function summaryOf({ requirements, findings }: PieceAudit): AuditSummary {
  const summary: AuditSummary = { findings: {}, steps: {} };
  const note = (step: Step, standing: RequirementStanding): void => {
    summary.steps[step] = WORST_FIRST.find((each) =>
      [standing, summary.steps[step]].includes(each),
    );
  };
  for (const { step, standing } of requirements) note(step, standing);
  for (const { topic, step } of findings) {
    summary.findings[topic] = (summary.findings[topic] ?? 0) + 1;
    if (topic === 'gap' && step) note(step, 'gap');
  }
  return summary;
}

/** Each piece as its own project's inspector sees it, so that no count owes anything to another. */
export function auditSummariesOf(file: PourFile, now: Instant): PieceSummary[] {
  const projects = projectsOf(file);
  const views = projects.flatMap(({ id }) =>
    projects.length > 1 ? (fileSeenBy({ projectIds: [id] }, file) ?? []) : file,
  );
  return views.flatMap((view) => {
    const auditOf = auditsOf(view, now);
    return lineOf(view).map(({ id }) => {
      const audit = auditOf(id);
      return { pieceId: id, changesAt: audit.changesAt, ...summaryOf(audit) };
    });
  });
}
