import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { REASON_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import { Warnings } from '@/components/judgements/judgement';
import { useMay } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import type { Judgement, StressingSheetInput } from '@castbook/engine';
import {
  originalIdOf,
  type PourFile,
  proposeChange,
  type StrandGroup,
  stressingSheetKind,
} from '@castbook/records';
import { Replace } from 'lucide-react';
import type { ReactNode } from 'react';
import { Targets } from './targets';

interface ChangeProps {
  file: PourFile;
  group: StrandGroup;
  /** Given the id of the group that holds the unread strands from now on. */
  onChanged: (groupId: string) => void;
}

const BEFORE_ANY_PULL = 'The pack or jack was changed before any strand was read.';

function ChangeForm({ file, group, onChanged }: ChangeProps): ReactNode {
  const change = proposeChange(group);
  const form = useEntryForm({
    kind: stressingSheetKind,
    file,
    ...(change
      ? { initial: change, copyOfId: `${group.sheet.id} ${change.strands}` }
      : { corrects: group.sheet, preset: { [REASON_FIELD]: BEFORE_ANY_PULL } }),
    onSaved: ({ record }) => onChanged(originalIdOf(record)),
  });
  const worked = form.preview?.body.judgement as Judgement<StressingSheetInput> | undefined;
  // A modulus that was typed for the old pack would silently govern the new one.
  const typed = group.sheet.body.data.modulus ? ['modulus'] : [];
  return (
    <FormFrame form={form} submitLabel="Save the change">
      <p>
        {change
          ? 'The change is for the numbers below. Those that were read keep their pack and jack.'
          : 'Nothing is read yet, so the change is for the whole group.'}
      </p>
      <Fields form={form} names={['packId', 'jackId', ...(change ? ['strands'] : []), ...typed]} />
      {worked && <Targets worked={worked} />}
      {worked && <Warnings warnings={worked.warnings} />}
    </FormFrame>
  );
}

/** For a pack that runs out, or a jack that is swapped, part of the way through a group. */
export function ChangeEquipmentButton({ file, group, onChanged }: ChangeProps): ReactNode {
  const isAnyLeft = group.strands.some(({ reading }) => !reading);
  if (!useMay('measure') || !isAnyLeft) return null;
  return (
    <DialogButton wide variant="quiet" icon={Replace} label="Change pack or jack">
      {(close) => (
        <ChangeForm
          {...{ file, group }}
          onChanged={(groupId) => {
            close();
            onChanged(groupId);
          }}
        />
      )}
    </DialogButton>
  );
}
