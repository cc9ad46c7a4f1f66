import {
  CAUSE_NAMES,
  type MonthYield,
  type NonconformancePoint,
  type NonconformanceTrends,
} from '@castbook/contracts';
import { dayOf, formatDay, formatNumber } from '@castbook/engine';
import { groupBy } from '@castbook/records';
import type { ReactNode } from 'react';
import { type Bar, Bars } from '@/components/charts/bars';
import type { ChartPoint } from '@/components/charts/chart-data';
import { PointChart } from '@/components/charts/point-chart';
import { useShow } from '@/data/hooks/session';
import { nonconformanceHref } from '@/lib/routes';
import { Card, Columns } from '@/ui/card';
import { Figures } from '@/ui/figures';
import { ListControls } from '@/ui/list-controls';
import { TextLink } from '@/ui/text-link';
import { ToggleGroup } from '@/ui/toggle-group';
import { Covered } from './trends-screen';
import { usePeriod } from './use-choice';
import { useHistory } from './use-history';
import { joined, shortDay } from './words';

function Links({ to }: { to: NonconformancePoint[] }): ReactNode {
  if (to.length === 0) return <p className="text-muted">None was opened in this period.</p>;
  return to.map(({ id, pourId, name, headline }) => (
    <p key={id}>
      <TextLink href={nonconformanceHref(pourId, id)}>
        {name}: {headline}
      </TextLink>
    </p>
  ));
}

function causeBars(all: NonconformancePoint[]): Bar[] {
  const groups = [...groupBy(all, ({ cause }) => (cause ? CAUSE_NAMES[cause] : 'Still open'))];
  const max = Math.max(...groups.map(([, each]) => each.length));
  return groups
    .map(([label, each]) => {
      return {
        label,
        share: each.length / max,
        figure: String(each.length),
        records: <Links to={each} />,
      };
    })
    .sort((a, b) => b.share - a.share);
}

function yieldOf(months: MonthYield[]): string {
  const total = (name: 'pieces' | 'firstPass'): number =>
    months.reduce((sum, month) => sum + month[name], 0);
  return months.length > 0
    ? `${formatNumber((100 * total('firstPass')) / total('pieces'), 1)}%`
    : '—';
}

function yieldBars({ months, nonconformances }: NonconformanceTrends): Bar[] {
  return months.toReversed().map((month) => ({
    label: formatDay(`${month.month}-01`).replace(' 1,', ''),
    share: month.firstPass / month.pieces,
    figure: joined(`${month.firstPass} of ${month.pieces}`, yieldOf([month])),
    records: (
      <Links to={nonconformances.filter(({ id }) => month.nonconformanceIds.includes(id))} />
    ),
  }));
}

function TimeToClose({ nonconformances, hoursToClose }: NonconformanceTrends): ReactNode {
  const { timeZone } = useShow();
  const closed = nonconformances.filter((each) => each.hoursToClose !== undefined);
  const days = closed.map(({ openedAt }) => dayOf(openedAt, timeZone));
  const pointOf = (each: NonconformancePoint, x: number): ChartPoint => ({
    x,
    y: each.hoursToClose ?? 0,
    title: each.name,
    href: nonconformanceHref(each.pourId, each.id),
    detail: joined(each.headline, `Opened ${formatDay(days[x] ?? '')}`),
  });
  if (closed.length === 0) return null;
  return (
    <Card title="Time to close">
      <PointChart
        label="Time to close"
        unit="d"
        points={closed.map(pointOf)}
        across={{ title: 'In order of opening', labelAt: (x) => shortDay(days[x]) }}
        looks={{}}
        lines={[{ label: 'Median', look: 'derived', at: hoursToClose.median }]}
      />
    </Card>
  );
}

function Overview(trends: NonconformanceTrends): ReactNode {
  const show = useShow();
  const { nonconformances, months, hoursToClose } = trends;
  const figures = [
    { label: 'First-pass yield', value: yieldOf(months) },
    { label: 'Opened', value: nonconformances.length },
    { label: 'Still open', value: nonconformances.length - hoursToClose.count },
    { label: 'Median time to close', value: show.amount(hoursToClose.median, 'd') },
  ];
  return (
    <>
      <Card>
        <Figures figures={figures} />
      </Card>
      <Columns>
        <Card title="By cause">
          {nonconformances.length > 0 ? (
            <Bars bars={causeBars(nonconformances)} />
          ) : (
            <Links to={[]} />
          )}
        </Card>
        <Card title="First-pass yield">
          <Bars bars={yieldBars(trends)} />
          <p className="text-sm text-muted">
            Of the pieces released in each month, those that no nonconformance has touched so far.
          </p>
        </Card>
        <TimeToClose {...trends} />
      </Columns>
    </>
  );
}

export function NonconformanceTrend(): ReactNode {
  const period = usePeriod();
  const query = useHistory('/trends/nonconformances', { days: period.value });
  return (
    <>
      <ListControls>
        <ToggleGroup label="Period" {...period} />
      </ListControls>
      <Covered query={query}>{(trends) => <Overview {...trends} />}</Covered>
    </>
  );
}
