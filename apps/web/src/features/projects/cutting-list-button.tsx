import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useMay, useShow } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { DialogButton } from '@/ui/dialog';
import { Table } from '@/ui/table';
import { choice, cutSchema, cuttingListSchema, parse, text } from '@castbook/contracts';
import { Refusal, unitFor } from '@castbook/engine';
import { type Mark, markKind } from '@castbook/records';
import { Scissors } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { readCuttingList, type TypedCut } from './read-cutting-list';

const linesField = text('Cutting list', {
  long: true,
  max: 10_000,
  help: 'One line for each length: its mark, the length, and how many, with commas between. You can paste three columns from a spreadsheet.',
});

function Cuts({ cuts }: { cuts: TypedCut[] }): ReactNode {
  const show = useShow();
  const rows = cuts.map((cut, index) => ({ ...parse(cutSchema, cut), key: String(index) }));
  const total = rows.reduce((sum, { length, count }) => sum + length.value * count, 0);
  if (rows.length === 0) return null;
  return (
    <>
      <Table
        label="Planks to add"
        rows={rows}
        keyOf={({ key }) => key}
        columns={[
          { title: 'Mark', cell: ({ name }) => name },
          { title: 'Length', numeric: true, cell: ({ length }) => show.amount(length.value, 'ft') },
          { title: 'How many', numeric: true, cell: ({ count }) => count },
        ]}
      />
      <p className="text-muted">
        These take {show.amount(total, 'ft')} of bed, before the saw cuts. A new mark takes its
        section, strands and strengths from the one that it is cut from.
      </p>
    </>
  );
}

function CuttingListForm({ marks, onDone }: { marks: Mark[]; onDone: () => void }): ReactNode {
  const [id] = useState(newId);
  const unit = unitFor('ft', useShow().units);
  const add = useAction((list: Values) => send('POST', '/pieces/cutting-list', list));
  const schema = useMemo(() => {
    const names = Object.fromEntries(marks.map((mark) => [mark.id, mark.name]));
    const { shipOn } = cuttingListSchema.shape;
    return z.object({ markId: choice('Cut from', names), shipOn, lines: linesField });
  }, [marks]);
  const form = useForm({
    schema,
    initial: { markId: marks.length === 1 ? marks[0]?.id : undefined },
    draft: `cutting list ${marks[0]?.projectId}`,
    async onSubmit({ lines, ...list }) {
      const { cuts, faults } = readCuttingList(String(lines), unit);
      if (faults.length > 0) throw new Refusal('lines', faults.join(' '));
      await add.mutateAsync({ ...list, id, cuts });
      onDone();
    },
  });
  return (
    <FormFrame form={form} submitLabel="Add the planks">
      <Fields form={form} />
      <Cuts cuts={readCuttingList(String(form.values.lines ?? ''), unit).cuts} />
    </FormFrame>
  );
}

/** Shown once the project has a hollow-core mark to cut from. */
export function CuttingListButton({ projectId }: { projectId: string }): ReactNode {
  const mayAdd = useMay(markKind.permission);
  const all = useDefinitions(markKind, { projectId, size: 500 }).data?.items;
  const marks = useMemo(() => all?.filter(({ data }) => data.product === 'hollow-core'), [all]);
  if (!marks?.length) return null;
  if (!mayAdd) return <p className="text-sm text-muted">An engineer enters cutting lists.</p>;
  return (
    <DialogButton icon={Scissors} label="Cutting list">
      {(close) => <CuttingListForm marks={marks} onDone={close} />}
    </DialogButton>
  );
}
