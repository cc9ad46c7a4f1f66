import type { CamberPoint, CamberSeries } from '@castbook/contracts';
import type { ReactNode } from 'react';
import type { ChartPoint } from '@/components/charts/chart-data';
import { PointChart } from '@/components/charts/point-chart';
import { useShow } from '@/data/hooks/session';
import { pieceHref } from '@/lib/routes';
import { ListControls } from '@/ui/list-controls';
import { Empty } from '@/ui/states';
import type { Column } from '@/ui/table';
import { ToggleGroup } from '@/ui/toggle-group';
import { SeriesTable } from './series-table';
import { Covered } from './trends-screen';
import { usePeriod } from './use-choice';
import { useHistory } from './use-history';
import { joined } from './words';

function CamberScatter({ series }: { series: CamberSeries }): ReactNode {
  const show = useShow();
  const pointOf = ({ piece, predicted, measured, age, isAtRelease }: CamberPoint): ChartPoint => ({
    x: predicted,
    y: measured,
    look: isAtRelease ? 'plain' : 'hollow',
    title: piece.name,
    href: pieceHref(piece.id, 'camber'),
    detail: joined(
      `Predicted ${show.amount(predicted, 'in')}`,
      isAtRelease ? 'At release' : `After ${show.amount(age, 'd')}`,
    ),
  });
  const points = series.points.map(pointOf).sort((a, b) => a.x - b.x);
  const ends = [points[0]?.x ?? 0, points.at(-1)?.x ?? 0];
  return (
    <>
      <PointChart
        label="Measured against predicted camber"
        unit="in"
        points={points}
        across={{ title: 'Predicted camber' }}
        looks={{ plain: 'Measured at release', hollow: 'Measured in storage' }}
        lines={[{ label: 'As predicted', look: 'derived', at: ends.map((end) => [end, end]) }]}
      />
      <p className="text-sm text-muted">
        The prediction is for the reading’s age, with the pour’s tested strength and strand force.
        The bias is measured less predicted. Readings in sun are left out.
      </p>
    </>
  );
}

export function CamberTrend(): ReactNode {
  const show = useShow();
  const period = usePeriod();
  const query = useHistory('/trends/camber', { days: period.value });
  const columns: Column<CamberSeries>[] = [
    { title: 'Readings', numeric: true, minor: true, cell: ({ scatter }) => scatter.count },
    {
      title: 'Bias',
      numeric: true,
      cell: ({ scatter }) => <b>{show.amount(scatter.mean, 'in')}</b>,
    },
    {
      title: 'Std. dev.',
      numeric: true,
      cell: ({ scatter }) => show.amount(scatter.deviation, 'in'),
    },
  ];
  const nameOf = ({ section, mix }: CamberSeries): string =>
    joined(`${section.title}, ${show.amount(section.depth, 'in')} deep`, mix.name);
  return (
    <>
      <ListControls>
        <ToggleGroup label="Period" {...period} />
      </ListControls>
      <Covered query={query}>
        {({ series }) =>
          series.length === 0 ? (
            <Empty title="No camber was read on this period’s pours" />
          ) : (
            <SeriesTable
              title="Section and mix"
              {...{ series, nameOf, columns }}
              chart={(each) => <CamberScatter series={each} />}
            />
          )
        }
      </Covered>
    </>
  );
}
