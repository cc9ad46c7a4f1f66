import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { asRequired, type Values } from '@/components/forms/values';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { type BatchTarget, MATERIAL_UNITS, type MaterialGroup } from '@castbook/engine';
import { admixtureKey } from '@castbook/records';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

interface TicketList {
  field: string;
  /** What is measured, as against what says which material a line is. */
  measured: string[];
  keyOf: (line: Values) => unknown;
}

export const TICKET_LISTS: Record<MaterialGroup, TicketList> = {
  cementitious: { field: 'cementitiousMaterials', measured: ['weight'], keyOf: ({ kind }) => kind },
  aggregate: {
    field: 'aggregates',
    measured: ['weight', 'freeMoisture'],
    keyOf: ({ stockpileId }) => stockpileId,
  },
  admixture: {
    field: 'admixtures',
    measured: ['dose'],
    keyOf: ({ name }) => admixtureKey(String(name ?? '')),
  },
};

interface TicketLinesProps {
  form: Form;
  group: MaterialGroup;
  targets: BatchTarget[];
}

/** One list of a ticket. A material of the mix shows its target, and asks only what was batched. */
export function TicketLines({ form, group, targets }: TicketLinesProps): ReactNode {
  const show = useShow();
  const { field, measured, keyOf } = TICKET_LISTS[group];
  const item = form.fields.find(({ name }) => name === field)?.item;
  const fields = asRequired(item?.fields ?? [], ['freeMoisture']);
  const lines = (form.values[field] ?? []) as Values[];
  const title = item?.title.toLowerCase();
  return (
    <div className="flex flex-col gap-3">
      {lines.map((line, index) => {
        const target = targets.find((each) => each.group === group && each.key === keyOf(line));
        return (
          <fieldset
            key={index}
            className="flex min-w-0 items-end gap-2 rounded-lg border px-3 pb-3"
          >
            <legend className="px-1">
              <b>{target?.name ?? `Other ${title}`}</b>
              {target?.target !== undefined &&
                `: target ${show.amount(target.target, MATERIAL_UNITS[group])}`}
            </legend>
            <div className="min-w-0 flex-1">
              <Fields
                {...{ form, fields }}
                names={target && measured}
                prefix={`${field}.${index}.`}
              />
            </div>
            <Button
              variant="quiet"
              icon={Trash2}
              aria-label={`Remove ${target?.name ?? title}`}
              onClick={() => form.set(field, lines.toSpliced(index, 1))}
            />
          </fieldset>
        );
      })}
      <Button
        variant="quiet"
        icon={Plus}
        className="self-start"
        onClick={() => form.set(field, [...lines, {}])}
      >
        Add {title}
      </Button>
    </div>
  );
}
