import { type Entry, steelUseSchema } from '@castbook/contracts';
import { type Definition, lineOf, type PourFile, steelUseKind } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { useSave } from '@/components/forms/use-save';
import type { Values } from '@/components/forms/values';
import { useWorkTime } from '@/components/forms/work-time';
import { previewFlags } from '@/data/hooks/preview-flags';
import { useActor } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { Notice } from '@/ui/states';
import { Toggles } from './toggles';
import type { LastSteel } from './use-last-steel';

interface SteelFormProps {
  file: PourFile;
  lots: Definition[];
  welders: Definition[];
  last?: LastSteel;
  onSaved: () => void;
}

function stillInUse(definitions: Definition[], ids: string[] = []): string[] {
  return definitions.map(({ id }) => id).filter((id) => ids.includes(id));
}

export function SteelForm({ file, lots, welders, last, onSaved }: SteelFormProps): ReactNode {
  const [actor, save, measuredAt] = [useActor(), useSave(), useWorkTime()];
  const [pieceIds, setPieceIds] = useState<string[]>([]);
  const entryOf = (data: Values): Entry => {
    return { id: newId(), kind: steelUseKind.name, pourId: file.id, measuredAt, data };
  };
  const form = useForm({
    schema: steelUseSchema,
    initial: {
      lotIds: stillInUse(lots, last?.lotIds),
      welderIds: stillInUse(welders, last?.welderIds),
    },
    async onSubmit(data) {
      const each = pieceIds.length > 0 ? pieceIds.map((pieceId) => ({ ...data, pieceId })) : [data];
      for (const one of each) await save(entryOf(one));
      onSaved();
    },
  });
  const { lotIds, welderIds } = form.values as Record<'lotIds' | 'welderIds', string[]>;
  const flags = previewFlags(file, entryOf(form.data), actor);
  const line = lineOf(file);

  return (
    <FormFrame
      form={{ ...form, flags, savedAsOf: measuredAt }}
      submitLabel={`Save for ${pieceIds.length > 0 ? `${pieceIds.length} of ${line.length}` : 'all'} pieces`}
    >
      {last && <Notice>This starts from what pour {last.pour} used. Check the tags.</Notice>}
      <Toggles
        title="Steel lots"
        options={lots}
        chosen={lotIds}
        onChange={(ids) => form.set('lotIds', ids)}
      />
      <Toggles
        title="Welders"
        options={welders}
        chosen={welderIds}
        onChange={(ids) => form.set('welderIds', ids)}
      />
      <Toggles
        title="Only in these pieces"
        help="With none chosen, it is in every piece on the pour."
        options={line.length > 1 ? line : []}
        chosen={pieceIds}
        onChange={setPieceIds}
      />
      <Fields
        form={form}
        names={[...(welderIds.length > 0 ? ['weldedOn'] : []), 'noReinforcement']}
      />
    </FormFrame>
  );
}
