import { choice, pieceSeriesSchema } from '@castbook/contracts';
import { type Mark, markKind } from '@castbook/records';
import { type ReactNode, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { Empty, Loaded } from '@/ui/states';

function SeriesForm({ marks, onDone }: { marks: Mark[]; onDone: () => void }): ReactNode {
  const [id] = useState(newId);
  const add = useAction((series: Values) => send('POST', '/pieces/series', series));
  // Only this project's marks are offered.
  const schema = useMemo(() => {
    const names = Object.fromEntries(marks.map((mark) => [mark.id, mark.name]));
    return z.extend(pieceSeriesSchema, { markId: choice('Mark', names) });
  }, [marks]);

  const form = useForm({
    schema,
    preset: { id },
    initial: { markId: marks.length === 1 ? marks[0]?.id : undefined },
    onSubmit: (series) => add.mutateAsync(series).then(onDone),
  });
  return <FormFrame form={form} submitLabel="Add pieces" />;
}

export function AddPiecesForm({
  projectId,
  onDone,
}: {
  projectId: string;
  onDone: () => void;
}): ReactNode {
  return (
    <Loaded query={useDefinitions(markKind, { projectId, size: 500 })}>
      {({ items }) =>
        items.length === 0 ? (
          <Empty title="This project has no mark yet">A piece is cast to one of its marks.</Empty>
        ) : (
          <SeriesForm marks={items} onDone={onDone} />
        )
      }
    </Loaded>
  );
}
