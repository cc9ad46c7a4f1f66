import { clashesOf, type PourFile, titleOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { DialogButton } from '@/ui/dialog';
import { onDemand } from '@/ui/on-demand';
import { Notice } from '@/ui/states';

const Rivals = onDemand(async () => (await import('./rivals')).Rivals);

/** Asks a person to choose, where two entries claim the same measurement. */
export function Clashes({ file }: { file: PourFile }): ReactNode {
  return clashesOf(file).map((records) => {
    const [first] = records;
    if (!first) return null;
    const title = titleOf(first, file);
    const choose = (
      <DialogButton wide label="Choose" title={title}>
        {() => <Rivals file={file} records={records} />}
      </DialogButton>
    );
    return (
      <Notice key={first.id} tone="incomplete" action={choose}>
        {title} was entered {records.length} times. Which one stands?
      </Notice>
    );
  });
}
