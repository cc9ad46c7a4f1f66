import type { PlantRecord, PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { WithdrawButton } from '@/components/records/corrections';
import { Versions } from '@/components/records/versions';

export function Rivals({ file, records }: { file: PourFile; records: PlantRecord[] }): ReactNode {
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
