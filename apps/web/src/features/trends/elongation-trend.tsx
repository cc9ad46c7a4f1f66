import type { ChartPoint } from '@/components/charts/chart-data';
import { PointChart } from '@/components/charts/point-chart';
import { useShow } from '@/data/hooks/session';
import { pourHref } from '@/lib/routes';
import { ListControls } from '@/ui/list-controls';
import { Empty } from '@/ui/states';
import type { Column } from '@/ui/table';
import { ToggleGroup } from '@/ui/toggle-group';
import {
  ELONGATION_GROUPINGS,
  type ElongationGrouping,
  type ElongationPoint,
  type ElongationSeries,
} from '@castbook/contracts';
import { dayOf, formatDay, JACK_DRIFT } from '@castbook/engine';
import type { ReactNode } from 'react';
import { JackWarningNotices } from './jack-warnings';
import { SeriesTable } from './series-table';
import { Covered, HouseChoice } from './trends-screen';
import { useOneOf, usePeriod } from './use-choice';
import { useHistory } from './use-history';
import { counted, joined, shortDay, signedPercent } from './words';

const NEEDS: Record<ElongationGrouping, string> = {
  jack: 'A stressing sheet counts here once it names its jack.',
  bed: 'A pour counts here once an elongation is read.',
  heat: 'A stressing sheet counts here once it names its strand pack.',
};

const COLUMNS: Column<ElongationSeries>[] = [
  { title: 'Pours', numeric: true, cell: ({ scatter }) => scatter.count },
  {
    title: 'Mean',
    numeric: true,
    cell: ({ scatter }) => <b>{signedPercent(scatter.mean ?? 0)}</b>,
  },
  {
    title: 'Std. dev.',
    numeric: true,
    cell: ({ scatter: { deviation } }) =>
      deviation === undefined ? '—' : `${deviation.toFixed(1)}%`,
  },
];

function ElongationChart({ series }: { series: ElongationSeries }): ReactNode {
  const { timeZone } = useShow();
  const days = series.points.map(({ at }) => dayOf(at, timeZone));
  const limit = series.points.at(-1)?.limit;
  const pointOf = (point: ElongationPoint, x: number): ChartPoint => {
    const { pour, mean, least, greatest, strands } = point;
    const isOut = Math.max(greatest, -least) > (point.limit ?? Infinity);
    return {
      ...{ x, y: mean, range: [least, greatest], look: isOut ? 'fail' : 'plain' },
      title: `Pour ${pour.name}`,
      href: pourHref(pour.id, 'stressing'),
      detail: joined(
        formatDay(days[x] ?? ''),
        counted(strands, 'reading'),
        strands > 1 && `${signedPercent(least)} to ${signedPercent(greatest)}`,
      ),
    };
  };
  return (
    <PointChart
      label="Elongation deviation"
      unit="%"
      points={series.points.map(pointOf)}
      across={{ title: 'Pours, in order of stressing', labelAt: (x) => shortDay(days[x]) }}
      looks={{ plain: 'A pour’s mean and range', fail: 'A strand is beyond its limit' }}
      lines={[
        { label: 'Target', look: 'centre', at: 0 },
        { label: 'Limit', look: 'limit', at: limit },
        { label: 'Limit', look: 'limit', at: limit && -limit },
      ]}
    />
  );
}

export function ElongationTrend(): ReactNode {
  const [by, period] = [useOneOf('by', ELONGATION_GROUPINGS, 'jack'), usePeriod()];
  const query = useHistory('/trends/elongation', {
    by: by.value,
    days: period.value,
  });
  return (
    <>
      <JackWarningNotices />
      <ListControls>
        <ToggleGroup label="By" {...by} />
        <ToggleGroup label="Period" {...period} />
      </ListControls>
      <Covered query={query}>
        {({ series }) =>
          series.length === 0 ? (
            <Empty title="No elongations in this period">{NEEDS[by.value]}</Empty>
          ) : (
            <SeriesTable
              title={ELONGATION_GROUPINGS[by.value]}
              series={series}
              nameOf={({ name }) => name}
              columns={COLUMNS}
              chart={(each) => <ElongationChart series={each} />}
            />
          )
        }
      </Covered>
      <HouseChoice>
        A jack is drifting when its recent pours have moved outward by {100 * JACK_DRIFT.minMove}%
        of the limit, and by {JACK_DRIFT.minScore} standard errors. It is off center when its last{' '}
        {JACK_DRIFT.minRecent} average {100 * JACK_DRIFT.offCentre}% of the limit. A new calibration
        starts it afresh.
      </HouseChoice>
    </>
  );
}
