import type { ChartData, ChartPoint } from '@/components/charts/chart-data';
import { PointChart } from '@/components/charts/point-chart';
import type { Place } from '@/components/drawings/plot';
import { useShow } from '@/data/hooks/session';
import { pourHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import type { JudgedTestPoint, MixTrend } from '@castbook/contracts';
import {
  baseOf,
  CONTROL_CHART,
  type ControlChart,
  formatDay,
  RUN_RULE_NAMES,
} from '@castbook/engine';
import type { ReactNode } from 'react';
import { HouseChoice } from './trends-screen';
import { joined, shortDay } from './words';

const TESTS = { plain: 'Test', hollow: 'Imported test' };

type Marked = Pick<ChartPoint, 'y'> & {
  flag?: 'fail' | 'signal' | false;
  notes?: (string | false | undefined)[];
};

/** A point for each test that `mark` gives a value. */
function testsAs(
  { points }: MixTrend,
  mark: (test: JudgedTestPoint, index: number) => Marked | undefined,
): Pick<ChartData, 'points' | 'across'> {
  const marked = points.flatMap((test, x): ChartPoint[] => {
    const { y, flag, notes = [] } = mark(test, x) ?? {};
    if (y === undefined) return [];
    const { pour, castOn } = test;
    return [
      {
        ...{ x, y, look: flag || (pour ? 'plain' : 'hollow') },
        title: pour ? `Pour ${pour.name}` : 'Imported',
        href: pour && pourHref(pour.id, 'cylinders'),
        detail: joined(castOn && `Cast ${formatDay(castOn)}`, ...notes),
      },
    ];
  });
  const labelAt = (x: number): string => shortDay(points[x]?.castOn);
  return { points: marked, across: { title: 'Tests, in order of casting', labelAt } };
}

export function AcceptanceChart({ trend }: { trend: MixTrend }): ReactNode {
  const show = useShow();
  const requiredAverage = trend.acceptance?.values.requiredAverage;
  const averages = trend.points.flatMap(({ average }, x): Place[] =>
    average ? [[x, average.strength]] : [],
  );
  const tests = testsAs(trend, ({ strength, verdict, average }) => ({
    y: strength,
    flag: (verdict === 'fail' || average?.verdict === 'fail') && 'fail',
    notes: [
      verdict === 'fail' && 'Below the least single test',
      average && `Average of three ${show.amount(average.strength, 'psi')}`,
      average?.verdict === 'fail' && 'That average is too low',
    ],
  }));
  return (
    <PointChart
      label="Tests and their moving average"
      unit="psi"
      {...tests}
      looks={{ ...TESTS, fail: 'Fails a rule' }}
      lines={[
        { label: 'Average of three', look: 'derived', at: averages },
        {
          label: 'Required average',
          look: 'target',
          at: requiredAverage && baseOf(requiredAverage),
        },
        { label: 'Least average of three', look: 'control', at: trend.least.average },
        { label: 'Least single test', look: 'limit', at: trend.least.single },
      ]}
    />
  );
}

interface ControlProps {
  trend: MixTrend;
  control: ControlChart;
}

export function ControlCard({ trend, control }: ControlProps): ReactNode {
  const show = useShow();
  const tests = testsAs(trend, ({ strength }, index) => {
    const notes = control.points[index]?.signals.map((rule) => RUN_RULE_NAMES[rule]) ?? [];
    return { y: strength, flag: notes.length > 0 && 'signal', notes };
  });
  return (
    <Card title="Control chart">
      <PointChart
        label="Control chart"
        unit="psi"
        {...tests}
        looks={{ ...TESTS, signal: 'Breaks a run rule' }}
        lines={[
          { label: 'Mean', look: 'centre', at: control.centre },
          { label: 'Control limits', look: 'control', at: control.lower },
          { label: 'Control limits', look: 'control', at: control.upper },
        ]}
      />
      <HouseChoice>
        The limits are {CONTROL_CHART.limit}σ from the mean. σ is{' '}
        {show.amount(control.sigma, 'psi')}, from the steps between tests. Run rules:{' '}
        {Object.values(RUN_RULE_NAMES).join('; ').toLowerCase()}.
      </HouseChoice>
    </Card>
  );
}

export function CusumCard({ trend, control: { points, cusumLimit } }: ControlProps): ReactNode {
  const show = useShow();
  const tests = testsAs(trend, (_test, index) => {
    const { above = 0, below = 0 } = points[index] ?? {};
    const [hasFallen, hasRisen] = [-below > cusumLimit, above > cusumLimit];
    return {
      y: below,
      flag: (hasFallen || hasRisen) && 'signal',
      notes: [
        `Sum above ${show.amount(above, 'psi')}`,
        hasFallen && 'The mean has fallen',
        hasRisen && 'The mean has risen',
      ],
    };
  });
  return (
    <Card title="CUSUM">
      <PointChart
        label="Cumulative sums"
        unit="psi"
        {...tests}
        looks={{ ...TESTS, plain: 'Sum below the mean', signal: 'The mean has moved' }}
        lines={[
          {
            label: 'Sum above the mean',
            look: 'derived',
            at: points.map(({ above }, x) => [x, above]),
          },
          { label: 'Signal', look: 'control', at: cusumLimit },
          { label: 'Signal', look: 'control', at: -cusumLimit },
        ]}
      />
      <HouseChoice>
        It adds up what lies more than {CONTROL_CHART.cusumSlack}σ from the mean, and signals at{' '}
        {CONTROL_CHART.cusumLimit}σ. It finds a small lasting shift that the control chart misses.
      </HouseChoice>
    </Card>
  );
}

export function SpreadCard({ trend }: { trend: MixTrend }): ReactNode {
  const tests = testsAs(trend, ({ spread, usualSpread = Infinity }) => {
    if (spread === undefined) return undefined;
    const isWide = spread > usualSpread;
    return { y: spread, flag: isWide && 'signal', notes: [isWide && 'Wider than is usual'] };
  });
  if (tests.points.length === 0) return null;
  const usual = trend.points.flatMap(({ usualSpread }, x): Place[] =>
    usualSpread ? [[x, usualSpread]] : [],
  );
  return (
    <Card title="Companion spread">
      <PointChart
        label="Range between companion cylinders"
        unit="%"
        {...tests}
        looks={{ ...TESTS, signal: 'Wider than is usual' }}
        lines={[
          {
            label: 'The most that is usual',
            look: 'control',
            at: usual.length > 0 ? usual : undefined,
          },
        ]}
      />
      <p className="text-sm text-muted">
        The highest cylinder less the lowest, as a share of their mean. A wide spread points to
        molding, capping or the machine, and not to the mix.
      </p>
    </Card>
  );
}
