import type { PourFile, PourKind } from '@castbook/records';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { useMay } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { DialogButton } from '@/ui/dialog';
import { FormFrame } from './form-frame';
import { useForm } from './use-form';
import { useSave } from './use-save';
import type { Values } from './values';

interface EntriesProps {
  file: PourFile;
  kind: PourKind;
  /** One for each entry. What is typed goes into all of them. */
  presets: Values[];
  submitLabel: string;
}

function EntriesForm(props: EntriesProps & { onDone: () => void }): ReactNode {
  const { file, kind, submitLabel, onDone } = props;
  const save = useSave();
  // With the same ids, a second try records only what the first did not.
  const [entries] = useState(() => props.presets.map((preset) => ({ id: newId(), preset })));
  const form = useForm({
    schema: kind.schema,
    preset: entries[0]?.preset,
    async onSubmit(data) {
      for (const { id, preset } of entries) {
        await save({ id, kind: kind.name, pourId: file.id, data: { ...data, ...preset } });
      }
      onDone();
    },
  });
  return <FormFrame form={form} submitLabel={submitLabel} />;
}

type EntriesButtonProps = EntriesProps &
  Pick<ComponentProps<typeof DialogButton>, 'label' | 'title' | 'icon'> & { children?: ReactNode };

/** A button whose one form writes several entries, such as the same ruling for each of a pour's pieces. */
export function EntriesButton(props: EntriesButtonProps): ReactNode {
  const { label, title, icon, children, ...form } = props;
  if (!useMay(form.kind.permission) || form.presets.length === 0) return null;
  return (
    <DialogButton {...{ label, title, icon }}>
      {(close) => (
        <>
          {children}
          <EntriesForm {...form} onDone={close} />
        </>
      )}
    </DialogButton>
  );
}
