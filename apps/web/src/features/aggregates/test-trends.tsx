import type { ChartData, ChartLine } from '@/components/charts/chart-data';
import { PointChart } from '@/components/charts/point-chart';
import { type Show, useShow } from '@/data/hooks/session';
import { shortDay } from '@/features/trends/words';
import {
  AGGREGATE_RULES,
  type Check,
  dayOf,
  type Judgement,
  passingIn,
  type Sieve,
  SIEVE_NAMES,
  SIEVE_STACK,
} from '@castbook/engine';
import {
  moistureOf,
  type MoistureTest,
  type PlantRecord,
  type SieveAnalysis,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { checkOnSieve, faultsIn } from './sieve-results';

const { finenessModulus, drift } = AGGREGATE_RULES;

function acrossOf(tests: PlantRecord[], show: Show): ChartData['across'] {
  const labelAt = (index: number): string => {
    const test = tests[index];
    return shortDay(test && dayOf(test.measuredAt, show.timeZone));
  };
  return { title: 'Tests, in order', labelAt };
}

/** The checks that bear on what is charted. With no sieve, that is the fineness modulus. */
function checksOn(judgement: Judgement, sieve?: Sieve): Check[] {
  if (sieve) return [checkOnSieve(judgement, sieve) ?? []].flat();
  return judgement.checks.filter(({ rule }) => rule === finenessModulus.id || rule === drift.id);
}

function linesOf(judgement: Judgement, sieve?: Sieve): ChartLine[] {
  const { designFinenessModulus: design = 0 } = judgement.input as {
    designFinenessModulus?: number;
  };
  return checksOn(judgement, sieve).flatMap(({ rule, lower, upper }) =>
    [lower ?? [], upper ?? []]
      .flat()
      .map(({ value }): ChartLine =>
        rule === drift.id
          ? { label: "Drift allowed from the mix design's", look: 'control', at: design + value }
          : { label: 'Limits of the last test', look: 'limit', at: value },
      ),
  );
}

export function GradingTrend({ analyses }: { analyses: SieveAnalysis[] }): ReactNode {
  const show = useShow();
  const [picked, pick] = useState<string>();
  const judged = analyses
    .toReversed()
    .flatMap((test) => (test.body.judgement ? { test, judgement: test.body.judgement } : []));
  const seriesOf = (sieve?: Sieve) =>
    judged.flatMap(({ test, judgement }) => {
      const y = sieve ? passingIn(judgement, sieve) : judgement.values.finenessModulus?.value;
      return y === undefined ? [] : { test, judgement, y };
    });
  const choices = [undefined, ...SIEVE_STACK]
    .map((sieve) => {
      const label = sieve ? `Passing ${SIEVE_NAMES[sieve]}` : finenessModulus.title;
      return { sieve, label, series: seriesOf(sieve) };
    })
    .filter(({ series }) => series.length > 1);
  const chosen = choices.find(({ label }) => label === picked) ?? choices[0];
  const last = chosen?.series.at(-1);
  if (!chosen || !last) return null;

  const { sieve, label, series } = chosen;
  const isOut = (judgement: Judgement): boolean =>
    checksOn(judgement, sieve).some(({ verdict }) => verdict === 'fail');
  return (
    <>
      <select
        aria-label="Trend"
        className="control w-auto self-start"
        value={label}
        onChange={(event) => pick(event.target.value)}
      >
        {choices.map((each) => (
          <option key={each.label}>{each.label}</option>
        ))}
      </select>
      <PointChart
        label={label}
        unit={sieve ? '%' : '1'}
        across={acrossOf(
          series.map(({ test }) => test),
          show,
        )}
        looks={{ plain: label, fail: 'Out of limits' }}
        lines={linesOf(last.judgement, sieve)}
        points={series.map(({ test, judgement, y }, x) => ({
          x,
          y,
          look: isOut(judgement) ? 'fail' : 'plain',
          title: show.instant(test.measuredAt),
          detail: faultsIn(judgement),
        }))}
      />
    </>
  );
}

export function MoistureTrend(props: { tests: MoistureTest[]; absorption?: number }): ReactNode {
  const show = useShow();
  const tests = props.tests.toReversed();
  if (tests.length < 2) return null;
  return (
    <PointChart
      label="Total moisture"
      unit="%"
      across={acrossOf(tests, show)}
      looks={{ plain: 'Total moisture' }}
      lines={[{ label: 'Absorption', look: 'target', at: props.absorption }]}
      points={tests.map((test, x) => {
        const { total, free } = moistureOf(test);
        const detail = free === undefined ? '' : `${show.amount(free, '%')} free`;
        return { x, y: total, title: show.instant(test.measuredAt), detail };
      })}
    />
  );
}
