import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { type EntryFormOptions, useEntryForm } from '@/components/forms/use-entry-form';
import type { Form } from '@/components/forms/use-form';
import { asRequired, type Values } from '@/components/forms/values';
import { useWorkTime } from '@/components/forms/work-time';
import { JudgementSummary } from '@/components/judgements/judgement';
import { useLabRecords } from '@/data/hooks/lab-records';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { Loading } from '@/ui/states';
import { batchSchema } from '@castbook/contracts';
import {
  type BatchWeights,
  batchWeights,
  combined,
  inGroup,
  type MixDesign,
} from '@castbook/engine';
import { batchKind, moistureTestKind } from '@castbook/records';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { BatchFigures } from './batch-figures';
import { MoistureNote } from './moisture-note';
import { stockpileMoisture, type StockpileMoisture } from './stockpile-moisture';
import { TICKET_LISTS, TicketLines } from './ticket-lines';
import { waterToAddInWords } from './water-to-add';

const FIRST_FIELDS = ['loadNumber', 'ticket', 'volume'];
const LISTS = Object.values(TICKET_LISTS).map(({ field }) => field);
/** The proportions and the lists take their place. */
const TOTALS = ['cementitious', 'designWater'];

const moistureSchema = batchSchema.shape.aggregates.def.innerType.def.element.shape.freeMoisture;

interface TicketFormProps extends Omit<EntryFormOptions, 'kind'> {
  design: MixDesign;
  omit: string[];
}

/** A line for each material of the mix. Weights are read from the ticket, so they start empty. */
function linesOf(
  { materials }: MixDesign,
  moistureIn: (id: string) => StockpileMoisture | undefined,
): Values {
  const aggregates = inGroup(materials, 'aggregate').map(({ key }) => {
    const free = moistureIn(key)?.free;
    return { stockpileId: key, freeMoisture: free === undefined ? '' : free.toFixed(2) };
  });
  return {
    cementitiousMaterials: inGroup(materials, 'cementitious').map(({ key }) => ({ kind: key })),
    aggregates,
    admixtures: inGroup(materials, 'admixture').map(({ name }) => ({ name })),
  };
}

/** From the volume and the moistures as they are typed, since the verdict will use those. */
function targetsOf({ data }: Form, design: MixDesign): BatchWeights {
  const volume = z.safeParse(batchSchema.shape.volume, data.volume).data?.value;
  const aggregates = (data.aggregates ?? []) as Values[];
  const weights = batchWeights(design, volume ?? 0, ({ key }) => {
    const line = aggregates.find(({ stockpileId }) => stockpileId === key);
    return z.safeParse(moistureSchema, line?.freeMoisture).data?.value;
  });
  if (volume !== undefined) return weights;
  const materials = weights.materials.map((material) => ({ ...material, target: undefined }));
  return { ...weights, materials, waterToAdd: undefined };
}

function TicketFields({ design, omit, ...options }: TicketFormProps): ReactNode {
  const show = useShow();
  const form = useEntryForm({ ...options, kind: batchKind });
  const { materials: targets, waterToAdd } = targetsOf(form, design);
  const unusedTotals = TOTALS.filter((name) => form.values[name] === undefined);
  const judgement = form.preview?.body.judgement;
  return (
    <FormFrame form={form}>
      <Fields form={form} fields={asRequired(form.fields, ['volume'])} names={FIRST_FIELDS} />
      <TicketLines {...{ form, targets }} group="cementitious" />
      <TicketLines {...{ form, targets }} group="aggregate" />
      <fieldset className="min-w-0 rounded-lg border px-3 pb-3">
        <legend className="px-1">
          <b>Water</b>
          {waterToAdd !== undefined && `: target ${waterToAddInWords(waterToAdd, show)}`}
        </legend>
        <Fields
          form={form}
          fields={asRequired(form.fields, ['addedWater'])}
          names={['addedWater']}
        />
      </fieldset>
      <TicketLines {...{ form, targets }} group="admixture" />
      <Fields
        form={form}
        omit={[...FIRST_FIELDS, ...LISTS, 'addedWater', ...unusedTotals, ...omit]}
      />
      <div aria-live="polite" className="flex flex-col gap-2 empty:hidden">
        {judgement && <JudgementSummary judgement={judgement} />}
        {form.preview && <BatchFigures record={form.preview} />}
      </div>
    </FormFrame>
  );
}

function NewTicket({ initial, ...props }: TicketFormProps): ReactNode {
  const now = useNow();
  const workTime = useWorkTime();
  const { data, error } = useLabRecords(moistureTestKind);
  if (!data && !error) return <Loading />;
  const moistureIn = (stockpileId: string): StockpileMoisture | undefined =>
    stockpileMoisture(data?.records ?? [], stockpileId, workTime);
  return (
    <>
      <div className="flex flex-col gap-1">
        {inGroup(props.design.materials, 'aggregate').map(({ key, name }) => (
          <MoistureNote key={key} name={name} moisture={moistureIn(key)} at={workTime ?? now} />
        ))}
      </div>
      <TicketFields {...props} initial={{ ...initial, ...linesOf(props.design, moistureIn) }} />
    </>
  );
}

/** The ticket of a mix that has proportions, with each material's target. */
export function TicketForm(props: TicketFormProps): ReactNode {
  const design = { ...props.design, materials: combined(props.design.materials) };
  const Ticket = props.corrects ? TicketFields : NewTicket;
  return <Ticket {...props} design={design} />;
}
