import {
  REQUIREMENT_STANDING_NAMES,
  type AuditSummary,
  type RequirementStanding,
  type Step,
} from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { auditOf, type PieceAudit } from '../audit';
import type { PourFile } from '../core';
import { lineOf } from '../pours';
import { conclusionOf, type Conclusion } from './conclusion';

export interface PieceSummary extends AuditSummary {
  pieceId: string;
  conclusion: Conclusion;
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

export function auditSummariesOf(file: PourFile, now: Instant): PieceSummary[] {
  return lineOf(file).map(({ id: pieceId }) => {
    const audit = auditOf(file, pieceId, now);
    const conclusion = conclusionOf(file, pieceId, now);
    return { pieceId, conclusion, changesAt: audit.changesAt, ...summaryOf(audit) };
  });
}
