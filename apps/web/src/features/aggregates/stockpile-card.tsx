import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { joined } from '@/features/trends/words';
import { stockpileHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { TextLink } from '@/ui/text-link';
import { dayOf, formatNumber, GRADING_NAMES } from '@castbook/engine';
import {
  type Definitions,
  moistureOf,
  type MoistureTest,
  moistureTestKind,
  type SieveAnalysis,
  sieveAnalysisKind,
  type Stockpile,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { faultsIn } from './sieve-results';
import { TestButton } from './test-button';
import type { Aggregates } from './use-aggregates';

export function aboutStockpile({ data }: Stockpile, definitions: Definitions): string {
  const source = data.sourceId && definitions.withId(data.sourceId)?.name;
  return joined(GRADING_NAMES[data.grading], source);
}

function moistureInWords(test: MoistureTest, percent: (value: number) => string): string {
  const { total, free } = moistureOf(test);
  return joined(free !== undefined && `${percent(free)} free`, `${percent(total)} total`);
}

function LastGrading({ analysis }: { analysis: SieveAnalysis }): ReactNode {
  const show = useShow();
  const { judgement } = analysis.body;
  const modulus = judgement?.values.finenessModulus;
  return (
    <>
      {judgement?.verdict && <VerdictBadge large verdict={judgement.verdict} />}
      <p className="font-medium empty:hidden">{judgement && faultsIn(judgement)}</p>
      <p className="text-sm text-muted">
        {joined(
          show.instant(analysis.measuredAt),
          modulus && `Fineness modulus ${formatNumber(modulus.value, 2)}`,
        )}
      </p>
    </>
  );
}

function MoistureToday({ test }: { test?: MoistureTest }): ReactNode {
  const show = useShow();
  const today = dayOf(useNow(), show.timeZone);
  const words = test && moistureInWords(test, (value) => show.amount(value, '%'));
  const isToday = test && dayOf(test.measuredAt, show.timeZone) >= today;
  return (
    <>
      <p className="py-1.5 text-xl font-bold">{isToday ? words : 'Not tested today'}</p>
      {test && (
        <p className="text-sm text-muted">
          {joined(!isToday && `Last: ${words}`, show.instant(test.measuredAt))}
        </p>
      )}
    </>
  );
}

const PART = 'flex flex-col items-start gap-1 *:last:mt-auto';

export function StockpileCard(props: { stockpile: Stockpile; aggregates: Aggregates }): ReactNode {
  const { stockpile } = props;
  const { definitions, analyses, moistures, hasMore } = props.aggregates;
  const analysis = analyses.find(({ body }) => body.data.stockpileId === stockpile.id);
  const moisture = moistures.find(({ body }) => body.data.stockpileId === stockpile.id);
  return (
    <Card
      title={stockpile.name}
      actions={<TextLink href={stockpileHref(stockpile.id)}>Trends and history</TextLink>}
    >
      <p className="-mt-5 text-muted">{aboutStockpile(stockpile, definitions)}</p>
      <div className="grid gap-4 sm:grid-cols-2">
        <div className={PART}>
          <h3 className="eyebrow">Last grading</h3>
          {analysis ? (
            <LastGrading analysis={analysis} />
          ) : (
            <p className="py-1.5 text-xl font-bold">
              {hasMore ? 'No recent test' : 'Not tested yet'}
            </p>
          )}
          <div className="pt-2">
            <TestButton kind={sieveAnalysisKind} {...{ stockpile, definitions }} />
          </div>
        </div>
        <div className={PART}>
          <h3 className="eyebrow">Moisture today</h3>
          <MoistureToday test={moisture} />
          <div className="pt-2">
            <TestButton kind={moistureTestKind} {...{ stockpile, definitions }} />
          </div>
        </div>
      </div>
    </Card>
  );
}
