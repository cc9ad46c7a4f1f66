import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { ReviseButton, RevisionsButton } from '@/features/definitions/revise-button';
import { labHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Card, Columns } from '@/ui/card';
import { Facts } from '@/ui/figures';
import { Screen } from '@/ui/screen';
import type { Column } from '@/ui/table';
import {
  describeData,
  type LabKind,
  moistureOf,
  type MoistureTest,
  moistureTestKind,
  originalIdOf,
  type PlantRecord,
  type SieveAnalysis,
  sieveAnalysisKind,
  type Stockpile,
  stockpileKind,
  subjectOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { aboutStockpile } from './stockpile-card';
import { TestButton } from './test-button';
import { RecordedCurve } from './test-dialog';
import { TestList } from './test-list';
import { GradingTrend, MoistureTrend } from './test-trends';
import type { Aggregates } from './use-aggregates';

export const BACK_TO_AGGREGATES = { href: labHref(), label: 'Aggregates' };

const JUDGED_BY = ['absorption', 'designFinenessModulus', 'base', 'agencies'];

interface StockpileProps {
  stockpile: Stockpile;
  aggregates: Aggregates;
}

/** The tablet keeps the plant's recent tests. The stockpile's older ones join them from the server. */
function useTests<Test extends PlantRecord>(
  kind: LabKind,
  recent: Test[],
  { stockpile, aggregates }: StockpileProps,
): Test[] {
  const query = { kind: kind.name, subjectId: stockpile.id, size: 200 };
  const all = useApi(aggregates.hasMore ? '/lab/records' : undefined, query).data?.items ?? [];
  const oldest = recent.at(-1)?.measuredAt ?? '';
  const held = new Set(recent.map(originalIdOf));
  const older = all.filter((test) => test.measuredAt <= oldest && !held.has(originalIdOf(test)));
  return [...recent, ...(older as Test[])].filter((test) => subjectOf(kind, test) === stockpile.id);
}

export function StockpileScreen(props: StockpileProps): ReactNode {
  const { stockpile, aggregates } = props;
  const show = useShow();
  const analyses = useTests(sieveAnalysisKind, aggregates.analyses, props);
  const moistures = useTests(moistureTestKind, aggregates.moistures, props);
  const pile = { stockpile, definitions: aggregates.definitions };
  const last = analyses[0]?.body.judgement;
  const newTest = (kind: LabKind): ReactNode =>
    !stockpile.retired && <TestButton kind={kind} {...pile} />;

  const facts = describeData(stockpileKind, stockpile.data, aggregates.definitions)
    .filter(({ name }) => JUDGED_BY.includes(name))
    .map(({ title, value }) => ({ label: title, value: show.phrase(value) }));

  const ofAnalyses: Column<SieveAnalysis>[] = [
    {
      title: 'Fineness modulus',
      numeric: true,
      minor: true,
      cell: ({ body }) => show.value(body.judgement?.values.finenessModulus),
    },
    {
      title: 'Verdict',
      cell: ({ body }) =>
        body.judgement?.verdict && <VerdictBadge verdict={body.judgement.verdict} />,
    },
  ];
  const ofMoistures: Column<MoistureTest>[] = [
    { title: 'Total', numeric: true, cell: (test) => show.amount(moistureOf(test).total, '%') },
    { title: 'Free', numeric: true, cell: (test) => show.amount(moistureOf(test).free, '%') },
  ];
  return (
    <Screen
      title={stockpile.name}
      about={aboutStockpile(stockpile, aggregates.definitions)}
      badge={stockpile.retired && <Badge>Retired</Badge>}
      back={BACK_TO_AGGREGATES}
      actions={
        <>
          <ReviseButton kind={stockpileKind} definition={stockpile} />
          <RevisionsButton kind={stockpileKind} definition={stockpile} />
        </>
      }
    >
      <Facts facts={facts} />
      <Columns>
        <Card title="Grading" actions={newTest(sieveAnalysisKind)}>
          {last && (
            <>
              <h3 className="eyebrow">Last analysis</h3>
              <RecordedCurve judgement={last} />
            </>
          )}
          <GradingTrend analyses={analyses} />
          <TestList kind={sieveAnalysisKind} tests={analyses} columns={ofAnalyses} {...pile} />
        </Card>
        <Card title="Moisture" actions={newTest(moistureTestKind)}>
          <MoistureTrend tests={moistures} absorption={stockpile.data.absorption?.value} />
          <TestList kind={moistureTestKind} tests={moistures} columns={ofMoistures} {...pile} />
        </Card>
      </Columns>
    </Screen>
  );
}
