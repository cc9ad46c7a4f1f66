import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { type Findings, type Judgement, lacksOnlyMixRanges, type Step } from '@castbook/engine';
import { Sigma } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checks } from './checks';
import { VerdictBadge } from './verdict';

export function Warnings({ warnings }: Pick<Findings, 'warnings'>): ReactNode {
  const show = useShow();
  return warnings.map((warning, index) => (
    <Notice key={index} tone="incomplete">
      {show.phrase(warning)}
    </Notice>
  ));
}

interface SummaryProps {
  judgement: Judgement;
  /** Only these are listed, where the screen shows the others itself. */
  checks?: Judgement['checks'];
}

/** The verdict, each check on its band, and any warning. */
export function JudgementSummary({
  judgement,
  checks = judgement.checks,
}: SummaryProps): ReactNode {
  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-center justify-between gap-2">
        <span>
          {lacksOnlyMixRanges(judgement.checks) ? (
            <Badge large>Not judged in full</Badge>
          ) : (
            judgement.verdict && <VerdictBadge large verdict={judgement.verdict} />
          )}
        </span>
        <WorkingButton judgement={judgement} />
      </div>
      <Checks checks={checks} />
      <Warnings warnings={judgement.warnings} />
    </div>
  );
}

export function WorkingSteps({ steps }: { steps: Step[] }): ReactNode {
  const show = useShow();
  return (
    <dl className="divide-y">
      {steps.map((step, index) => (
        <div key={index} className="flex items-baseline justify-between gap-4 py-1.5">
          <dt>
            {step.label}
            <span className="block text-sm text-muted">
              {[step.formula, step.source].filter(Boolean).join(' · ')}
            </span>
          </dt>
          <dd className="font-semibold figure">{show.value(step.value)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Inputs, formulas, limits and sources, as they were when the verdict was given. */
export function Working({ judgement }: { judgement: Judgement }): ReactNode {
  return (
    <>
      <Checks checks={judgement.checks} cited />
      <Warnings warnings={judgement.warnings} />
      {judgement.working.length > 0 && <h3 className="eyebrow">Calculation</h3>}
      <WorkingSteps steps={judgement.working} />
      <p className="text-sm text-muted">Calculated by engine version {judgement.engine}.</p>
    </>
  );
}

export function WorkingButton({ judgement, of }: { judgement: Judgement; of?: string }): ReactNode {
  const title = of ? `Calculation: ${of}` : 'Calculation and sources';
  return (
    <DialogButton wide variant="quiet" icon={Sigma} label="Calculation" title={title}>
      {() => <Working judgement={judgement} />}
    </DialogButton>
  );
}
