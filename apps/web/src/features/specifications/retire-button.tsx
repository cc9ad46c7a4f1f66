import type { Definition, DefinitionKind } from '@castbook/records';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { revisionOf } from '@/features/definitions/revise-button';

interface RetireButtonProps {
  kind: DefinitionKind;
  definition: Definition;
  label: string;
  /** What retiring it does. */
  children: ReactNode;
}

/** Retires a definition that holds no typed quantity, asking only why. */
export function RetireButton({ kind, definition, label, children }: RetireButtonProps): ReactNode {
  return (
    <EntryButton
      {...{ kind, label }}
      corrects={revisionOf(definition)}
      preset={{ ...(definition.data as object), retired: true }}
      omit={['when', 'lower', 'upper', 'terms']}
      variant="quiet"
      icon={Undo2}
      submitLabel="Withdraw"
    >
      <p>{children}</p>
    </EntryButton>
  );
}
