import { FormFrame } from '@/components/forms/form-frame';
import { valueAt } from '@/components/forms/values';
import { JudgementSummary } from '@/components/judgements/judgement';
import { VerdictIcon } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { TickBox } from '@/ui/tick-box';
import { ToggleGroup } from '@/ui/toggle-group';
import {
  AGGREGATE_RULES,
  asShown,
  type Check,
  type Judgement,
  passingIn,
  type Sieve,
  SIEVE_NAMES,
  SIEVE_STACK,
  type SieveBand,
} from '@castbook/engine';
import { sieveAnalysisKind, stockpileBand } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { GradingCurve } from './grading-curve';
import { MassField } from './mass-field';
import { checkOnSieve } from './sieve-results';
import { TimeAndNote } from './time-and-note';
import { SAMPLE_UNITS, useSampleUnit } from './use-sample-unit';
import { type TestFormProps, useTestForm } from './use-test-form';

const MASS_PATHS = [
  'dryMass',
  'washedMass',
  ...[...SIEVE_STACK, 'pan'].map((sieve) => `retained.${sieve}`),
];

interface PassingProps {
  sieve: Sieve;
  allowed?: SieveBand['band'];
  judgement?: Judgement;
}

function Passing({ sieve, allowed, judgement }: PassingProps): ReactNode {
  const show = useShow();
  const check = checkOnSieve(judgement, sieve);
  const percent = judgement && passingIn(judgement, sieve);
  const shown = check ? show.value(asShown(check, show.units).measured) : show.amount(percent, '%');
  const ends = new Set([allowed?.lower?.value ?? 0, allowed?.upper?.value ?? 100]);
  return (
    <div className="flex items-center justify-between gap-1">
      <p className="leading-tight figure">
        {percent !== undefined && <b className="block">{shown}</b>}
        {allowed && <span className="text-sm text-muted">{[...ends].join('–')}%</span>}
      </p>
      {check?.measured && <VerdictIcon verdict={check.verdict} />}
    </div>
  );
}

/** Each sieve's check stands beside its mass, so it is not listed again. */
function otherChecks({ checks }: Judgement): Check[] {
  return checks.filter(({ rule }) => rule !== AGGREGATE_RULES.passing.id);
}

export function SieveForm(props: TestFormProps): ReactNode {
  const { stockpile, definitions } = props;
  const form = useTestForm(sieveAnalysisKind, props);
  const { unit, setUnit } = useSampleUnit(form, MASS_PATHS, sieveAnalysisKind.name, stockpile);
  const band = stockpileBand(stockpile, definitions);
  const allowedOn = (sieve: Sieve): SieveBand['band'] | undefined =>
    band.find((each) => each.sieve === sieve)?.band;
  const [hasEvery, setEvery] = useState(false);
  const isShown = (path: string): boolean => hasEvery || Boolean(valueAt(form.values, path));
  const sieves = SIEVE_STACK.filter((sieve) => allowedOn(sieve) || isShown(`retained.${sieve}`));
  const judgement = form.preview?.body.judgement;
  const line = { form, unit };

  return (
    <FormFrame form={form}>
      <div className="grid items-start gap-x-6 gap-y-4 md:grid-cols-2">
        <div className="flex flex-col gap-2">
          <ToggleGroup label="Weighed in" options={SAMPLE_UNITS} value={unit} onChange={setUnit} />
          <MassField {...line} path="dryMass" label="Dry sample" />
          {(allowedOn('no200') || isShown('washedMass')) && (
            <MassField {...line} isExtra path="washedMass" label="Dry after washing">
              <span className="text-sm text-muted">Only if washed</span>
            </MassField>
          )}
          <p className="eyebrow">Mass on each sieve, and percent passing</p>
          {sieves.map((sieve) => (
            <MassField
              {...line}
              key={sieve}
              path={`retained.${sieve}`}
              label={SIEVE_NAMES[sieve]}
              isExtra={!allowedOn(sieve)}
            >
              <Passing sieve={sieve} allowed={allowedOn(sieve)} judgement={judgement} />
            </MassField>
          ))}
          <MassField {...line} path="retained.pan" label="Pan" />
          <TickBox label="Show every sieve" isTicked={hasEvery} onChange={setEvery}>
            Show every sieve
          </TickBox>
        </div>
        <div className="flex flex-col gap-2">
          <GradingCurve band={band} judgement={judgement} />
          {judgement && <JudgementSummary judgement={judgement} checks={otherChecks(judgement)} />}
        </div>
      </div>
      <TimeAndNote form={form} />
    </FormFrame>
  );
}
