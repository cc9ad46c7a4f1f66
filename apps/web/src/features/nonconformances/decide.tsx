import type { Decision } from '@castbook/contracts';
import {
  type AffectedPiece,
  asBuiltChecksOf,
  dispositionKind,
  type PlantRecord,
  verdictOf,
} from '@castbook/records';
import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { AttachedChecks } from '@/features/as-built/attached-checks';
import { Notice } from '@/ui/states';
import type { CaseProps } from './case';
import { StepButton } from './step-button';

const WHAT_FOLLOWS: Record<Decision, string> = {
  'use-as-is': 'The piece is accepted as it stands, and its hold ends.',
  rework:
    'The piece is brought within its limits. It is held until it is measured again and re-inspected.',
  repair: 'The piece is repaired by an approved procedure. It is held until it is re-inspected.',
  reject: 'The piece can never ship. A recast of the same mark is added to the pieces to cast.',
};

function DecisionFields({ form, chosen }: { form: Form; chosen: AffectedPiece[] }): ReactNode {
  const decision = form.values.decision as Decision | '' | undefined;
  const asksOwner =
    decision !== 'reject' && chosen.some(({ piece }) => piece.project.data.needsConcurrence);
  return (
    <>
      <Fields form={form} names={['decision']} />
      {decision && (
        <p className="text-muted">
          {WHAT_FOLLOWS[decision]} {asksOwner && 'The owner must concur first.'}
        </p>
      )}
      <Fields form={form} names={decision === 'reject' ? ['reason', 'noRecast'] : ['reason']} />
    </>
  );
}

/** A check that was run again counts by its last result. */
function hasFailedCheck(checks: PlantRecord[]): boolean {
  const latest = new Map(checks.map((check) => [check.kind, check]));
  return [...latest.values()].some((check) => verdictOf(check) === 'fail');
}

export function DecideButtons({ seenIds, ...props }: CaseProps & { seenIds: string[] }): ReactNode {
  const { id, pieces } = props.nonconformance;
  const checksOf = ({ piece }: AffectedPiece): PlantRecord[] =>
    asBuiltChecksOf(props.file, id, piece.id);
  const linksOf = (affected: AffectedPiece): Values => ({
    failureIds: seenIds,
    checkIds: checksOf(affected).map((check) => check.id),
  });
  const common = { ...props, linksOf, kind: dispositionKind, icon: Gavel };
  const fields = (form: Form, chosen: AffectedPiece[]): ReactNode => (
    <>
      <DecisionFields {...{ form, chosen }} />
      <AttachedChecks file={props.file} checks={chosen.flatMap(checksOf)} />
      {form.values.decision === 'use-as-is' && chosen.map(checksOf).some(hasFailedCheck) && (
        <Notice tone="incomplete">
          An as-built check fails, and goes on the record with this decision. Say in the reason why
          the piece will still serve.
        </Notice>
      )}
    </>
  );
  return (
    <>
      <StepButton {...common} label="Decide" pieces={pieces.filter(({ decision }) => !decision)}>
        {fields}
      </StepButton>
      <StepButton
        {...common}
        noneTicked
        variant="quiet"
        label="Decide again"
        pieces={pieces.filter(({ decision }) => decision)}
      >
        {fields}
      </StepButton>
    </>
  );
}
