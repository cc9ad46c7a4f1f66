import { Checks } from '@/components/judgements/checks';
import { Warnings, WorkingButton } from '@/components/judgements/judgement';
import { VerdictBadge } from '@/components/judgements/verdict';
import { type Show, useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Figures, type Labelled } from '@/ui/figures';
import { Notice } from '@/ui/states';
import { type Check, HOUR_MS } from '@castbook/engine';
import { excursionsInWords, inWordsOf, type PourFile } from '@castbook/records';
import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { CureChart } from './cure-chart';
import { CureNeeds } from './cure-needs';
import type { ShownCure } from './use-cure';

function figuresOf({ judgement: { values }, curves }: ShownCure, show: Show): Labelled[] {
  const gaps = curves.curves.flatMap((curve) => curve.gaps ?? []);
  const longest = gaps.reduce((max, { from, to }) => Math.max(max, (to - from) / HOUR_MS), 0);
  return [
    { label: 'Peak', value: show.value(values.peak) },
    { label: 'Lowest', value: show.value(values.lowest) },
    { label: 'Fastest rise', value: show.value(values.maxRise) },
    gaps.length > 0
      ? { label: 'Longest gap', value: show.amount(longest, 'h') }
      : { label: 'Gaps', value: 'None' },
    { label: 'Maturity', value: show.value(values.temperatureTimeFactor) },
    { label: 'Equivalent age', value: show.value(values.equivalentAge) },
  ];
}

export function CureCard({ file, cure }: { file: PourFile; cure: ShownCure }): ReactNode {
  const show = useShow();
  const { judgement, curves } = cure;
  const wrong = excursionsInWords(curves.excursions ?? []);
  return (
    <Card
      title="Cure"
      actions={
        <>
          <WorkingButton judgement={judgement} of="Cure" />
          {curves.released === undefined && (
            <Badge icon={Timer}>{inWordsOf(file, 'Not released yet')}</Badge>
          )}
          <VerdictBadge large verdict={judgement.verdict ?? 'incomplete'} />
        </>
      }
    >
      {wrong && <Notice tone="fail">The cure went outside its limits: {wrong}.</Notice>}
      <CureNeeds file={file} cure={cure} />
      <Figures figures={figuresOf(cure, show)} />
      <CureChart cure={curves} label="The cure’s temperatures inside their limits" />
      <Warnings warnings={judgement.warnings} />
    </Card>
  );
}

/** Four sensors give two dozen checks, so those that pass are folded away. */
export function CureChecks({ checks }: { checks: Check[] }): ReactNode {
  const having = (verdict: string): Check[] => checks.filter((check) => check.verdict === verdict);
  const passed = having('pass');
  return (
    <Card title="Checks">
      <Checks checks={[...having('fail'), ...having('incomplete')]} />
      {passed.length > 0 && (
        <details open={passed.length === checks.length && checks.length < 8}>
          <summary className="min-h-12 content-center link">{passed.length} passed</summary>
          <Checks checks={passed} />
        </details>
      )}
    </Card>
  );
}
