import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { useSave } from '@/components/forms/use-save';
import { newId } from '@/lib/new-id';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { yardLocationSchema } from '@castbook/contracts';
import { derivedId, yardMoveKind } from '@castbook/records';
import { useMutation } from '@tanstack/react-query';
import { MapPin } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocations } from './use-locations';

export interface PieceToMove {
  id: string;
  pourId: string;
}

/** One tap on a known location moves the pieces there. A new one is typed once. */
export function MoveForm({
  pieces,
  onDone,
}: {
  pieces: PieceToMove[];
  onDone: () => void;
}): ReactNode {
  const save = useSave();
  const { locations, remember } = useLocations();
  const [formId] = useState(newId);

  const moveTo = async (typed: string): Promise<void> => {
    const location = locations.find((each) => each.toLowerCase() === typed.toLowerCase()) ?? typed;
    for (const { id: pieceId, pourId } of pieces) {
      // With the same ids, a second try records only what the first did not.
      const id = derivedId(formId, `${pieceId} ${location}`);
      await save({ id, kind: yardMoveKind.name, pourId, data: { pieceId, location } });
    }
    remember(location);
    onDone();
  };
  const tap = useMutation({ mutationFn: moveTo, networkMode: 'always' });
  const form = useForm({
    schema: yardLocationSchema,
    onSubmit: ({ location }) => moveTo(String(location).trim()),
  });

  return (
    <>
      <fieldset hidden={locations.length === 0} className="min-w-0">
        <legend className="mb-1 font-medium">Move to</legend>
        <div className="flex flex-wrap gap-2">
          {locations.map((location) => (
            <Button
              key={location}
              icon={MapPin}
              disabled={tap.isPending}
              onClick={() => tap.mutate(location)}
            >
              {location}
            </Button>
          ))}
        </div>
      </fieldset>
      {tap.error && <Notice tone="fail">{tap.error.message}</Notice>}
      <FormFrame form={form} submitLabel="Move" leadField="location" />
    </>
  );
}
