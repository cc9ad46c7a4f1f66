import { JudgementSummary } from '@/components/judgements/judgement';
import { NeedsEngineer } from '@/components/missing-buttons';
import { useMay } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { Plus } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Fields } from './fields';
import { FormFrame } from './form-frame';
import { type EntryFormOptions, useEntryForm } from './use-entry-form';

export interface EntryFormProps extends EntryFormOptions {
  omit?: string[];
  submitLabel?: string;
}

/** The whole form for a kind of record, with its verdict as the user types. */
export function EntryForm({ omit = [], submitLabel, ...options }: EntryFormProps): ReactNode {
  const form = useEntryForm(options);
  const judgement = form.preview?.body.judgement;
  return (
    <FormFrame form={form} submitLabel={submitLabel}>
      <Fields form={form} omit={options.corrects ? omit : ['retired', 'cancelled', ...omit]} />
      <div aria-live="polite" className="empty:hidden">
        {judgement && <JudgementSummary judgement={judgement} />}
      </div>
    </FormFrame>
  );
}

type EntryButtonProps = EntryFormProps &
  Pick<
    ComponentProps<typeof DialogButton>,
    'label' | 'title' | 'variant' | 'icon' | 'aria-label'
  > & {
    /** Shown above the form. */
    children?: ReactNode;
  };

/** A button that opens an entry's form. Those who may not write the kind do not see it. */
export function EntryButton(props: EntryButtonProps): ReactNode {
  const { label, title, variant, icon, 'aria-label': name, children, onSaved, ...form } = props;
  const { permission, scope } = form.kind;
  if (!useMay(permission)) {
    return permission === 'decide' && scope === 'pour' && <NeedsEngineer label={label} />;
  }
  const shownIcon = icon ?? (form.corrects ? undefined : Plus);
  return (
    <DialogButton {...{ label, title, variant }} icon={shownIcon} aria-label={name}>
      {(close) => (
        <>
          {children}
          <EntryForm
            {...form}
            onSaved={(receipt) => {
              close();
              onSaved?.(receipt);
            }}
          />
        </>
      )}
    </DialogButton>
  );
}
