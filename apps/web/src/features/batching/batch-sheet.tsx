import { SingleField } from '@/components/forms/single-field';
import { dataOf, type Values } from '@/components/forms/values';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useLabRecords } from '@/data/hooks/lab-records';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { useSearchParams } from '@/lib/address';
import { Button, ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Empty, Loaded } from '@/ui/states';
import { choice, fieldsOf, measure, refusalsOf } from '@castbook/contracts';
import {
  batchWeights,
  designWaterRatio,
  formatWaterRatio,
  inGroup,
  type MixDesign,
} from '@castbook/engine';
import { Definitions, designOf, type Mix, mixKind, moistureTestKind } from '@castbook/records';
import { Printer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { BatchWeightsTable } from './batch-weights-table';
import { MoistureNote } from './moisture-note';
import { stockpileMoisture } from './stockpile-moisture';

const sizeSchema = z.object({
  volume: z.optional(
    measure('Batch size', 'yd3', { help: 'Left empty, it is the design volume.' }),
  ),
});

function Weights({
  mix,
  design,
  volume,
}: {
  mix: Mix;
  design: MixDesign;
  volume: number;
}): ReactNode {
  const show = useShow();
  const now = useNow();
  return (
    <Loaded query={useLabRecords(moistureTestKind)}>
      {({ records }) => (
        <>
          <div>
            <h3 className="text-xl font-bold">
              {show.amount(volume, 'yd3')} of {mix.name}
            </h3>
            <p className="text-muted">
              Water-cementitious ratio{' '}
              {formatWaterRatio(designWaterRatio(design), mix.data.ranges?.waterRatio)} · As of{' '}
              {show.instant(now)}
            </p>
          </div>
          <BatchWeightsTable
            weights={batchWeights(
              design,
              volume,
              ({ key }) => stockpileMoisture(records, key)?.free,
            )}
          />
          <div className="flex flex-col gap-2">
            {inGroup(design.materials, 'aggregate').map(({ key, name }) => (
              <MoistureNote
                key={key}
                name={name}
                moisture={stockpileMoisture(records, key)}
                at={now}
              />
            ))}
          </div>
        </>
      )}
    </Loaded>
  );
}

function Sheet({ mixes, definitions }: { mixes: Mix[]; definitions: Definitions }): ReactNode {
  const { units } = useShow();
  const askedId = useSearchParams().get('mixId');
  const [typed, setTyped] = useState<Values>({});
  const mix = mixes.find(({ id }) => id === (typed.mixId ?? askedId)) ?? mixes[0];
  const design = mix && designOf(mix, definitions);
  if (!design) {
    return (
      <Empty
        title="No mix has proportions yet"
        action={<ButtonLink href="/settings/mixes/">Open mixes</ButtonLink>}
      >
        Give a mix its proportions, and this page corrects its batch weights for the day’s moisture.
      </Empty>
    );
  }

  const names = Object.fromEntries(mixes.map(({ id, name }) => [id, name]));
  const fields = fieldsOf(z.object({ mixId: choice('Mix', names), ...sizeSchema.shape }));
  const size = dataOf(fields, typed, units);
  const [refusal] = refusalsOf(sizeSchema, size);
  const volume = refusal ? undefined : (sizeSchema.parse(size).volume?.value ?? design.volume);
  const print = (
    <Button icon={Printer} disabled={!volume} onClick={() => window.print()}>
      Print
    </Button>
  );
  return (
    <Card title="Batch weights" actions={print} className="print:border-0 print:p-0">
      <div className="grid items-start gap-4 sm:grid-cols-2 print:hidden">
        {fields.map((field) => (
          <SingleField
            key={field.name}
            field={field}
            path={field.name}
            value={field.name === 'mixId' ? mix.id : typed[field.name]}
            error={refusal?.field === field.name ? refusal.message : undefined}
            onChange={(value) => setTyped({ ...typed, [field.name]: value })}
          />
        ))}
      </div>
      {volume !== undefined && <Weights {...{ mix, design, volume }} />}
    </Card>
  );
}

/** Any mix's weights for a batch of any size, corrected by the latest moisture tests. */
export function BatchSheet(): ReactNode {
  return (
    <Loaded query={useDefinitions(mixKind, PICKER_QUERY)}>
      {({ items, referenced }) => (
        <Sheet
          mixes={items.filter(({ data }) => data.proportions)}
          definitions={new Definitions(referenced)}
        />
      )}
    </Loaded>
  );
}
