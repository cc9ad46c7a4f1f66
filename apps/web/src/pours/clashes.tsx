import { clashesOf, titleOf, type PlantRecord, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { WithdrawButton } from '@/history/corrections';
import { Versions } from '@/history/versions';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';

function Rivals({ file, records }: { file: PourFile; records: PlantRecord[] }): ReactNode {
  return (
    <>
      <p>Both are kept. Withdraw the one that should not count.</p>
      {records.map((record) => (
        <div key={record.id} className="rounded-lg border p-3">
          <Versions versions={[record]} definitions={file.definitions} />
          <WithdrawButton file={file} record={record} label="Withdraw this one" />
        </div>
      ))}
    </>
  );
}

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
