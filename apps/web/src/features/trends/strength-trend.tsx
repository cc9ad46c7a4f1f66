import type { MixTrend } from '@castbook/contracts';
import { CONTROL_CHART } from '@castbook/engine';
import type { ReactNode } from 'react';
import { JudgementSummary } from '@/components/judgements/judgement';
import { useShow } from '@/data/hooks/session';
import { ButtonLink } from '@/ui/button';
import { Card, Columns } from '@/ui/card';
import { Figures } from '@/ui/figures';
import { ListControls } from '@/ui/list-controls';
import { Empty, Notice } from '@/ui/states';
import { ToggleGroup } from '@/ui/toggle-group';
import { AcceptanceChart, ControlCard, CusumCard, SpreadCard } from './strength-charts';
import { Covered } from './trends-screen';
import { useChoice, useOneOf } from './use-choice';
import { useHistory } from './use-history';
import { counted } from './words';

const TEST_COUNTS = { '30': 'Last 30 tests', '100': 'Last 100', '300': 'Last 300' };

function Statistics({
  trend: { mix, scatter, acceptance, points },
}: {
  trend: MixTrend;
}): ReactNode {
  const show = useShow();
  const imported = points.filter(({ pour }) => !pour).length;
  const figures = [
    { label: 'Tests', value: scatter.count },
    { label: 'Mean', value: show.amount(scatter.mean, 'psi') },
    { label: 'Standard deviation', value: show.amount(scatter.deviation, 'psi') },
    { label: 'Required average', value: show.value(acceptance?.values.requiredAverage) },
  ];
  return (
    <Card title={mix.name}>
      <Figures figures={figures} />
      {imported > 0 && <p className="text-muted">With {counted(imported, 'imported test')}.</p>}
      {acceptance ? (
        <JudgementSummary judgement={acceptance} />
      ) : (
        <Notice tone="incomplete" action={<ButtonLink href="/settings/mixes/">Mixes</ButtonLink>}>
          The mix has no specified strength, so its tests cannot be accepted as a series.
        </Notice>
      )}
    </Card>
  );
}

function Mix({ trend }: { trend: MixTrend }): ReactNode {
  const { control, points, mix } = trend;
  if (points.length === 0) {
    return (
      <Empty title={`${mix.name} has no tests at the design age yet`}>
        They come from the cylinders of its pours, and from imported break history.
      </Empty>
    );
  }
  return (
    <Columns key={mix.id}>
      <Statistics trend={trend} />
      <Card title="Tests and their moving average">
        <AcceptanceChart trend={trend} />
      </Card>
      {control && <ControlCard {...{ trend, control }} />}
      {control && <CusumCard {...{ trend, control }} />}
      {!control && (
        <Empty title="Not enough history for control charts">
          They need {CONTROL_CHART.minPoints} tests that are not all alike.
        </Empty>
      )}
      <SpreadCard trend={trend} />
    </Columns>
  );
}

export function StrengthTrend(): ReactNode {
  const [mixId, chooseMix] = useChoice('mix');
  const tests = useOneOf('tests', TEST_COUNTS, '30');
  const query = useHistory('/trends/strength', { mixId, tests: tests.value });
  const { mixes = [], trend: shown } = query.data ?? {};
  return (
    <>
      {shown && (
        <ListControls>
          <select
            aria-label="Mix"
            className="control flex-1 basis-48"
            value={mixId ?? shown.mix.id}
            onChange={(event) => chooseMix(event.target.value)}
          >
            {mixes.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
          <ToggleGroup label="Tests" {...tests} />
        </ListControls>
      )}
      <Covered query={query}>
        {({ trend }) =>
          trend ? <Mix trend={trend} /> : <Empty title="The plant has no mixes yet" />
        }
      </Covered>
    </>
  );
}
