import { type StorageUse, UNNAMED_UPLOAD_DAYS } from '@castbook/contracts';
import { formatNumber } from '@castbook/engine';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { get } from '@/data/api/client';
import { Card } from '@/ui/card';
import { Loaded, Notice } from '@/ui/states';
import { formatSize } from './format-size';

const NEARLY_FULL = 0.9;

function inWords(files: number, bytes: number): string {
  return `${formatSize(bytes)} in ${formatNumber(files, 0)} ${files === 1 ? 'file' : 'files'}`;
}

function Use({ files, bytes, unnamedFiles, unnamedBytes, quotaBytes }: StorageUse): ReactNode {
  return (
    <>
      <p>
        This plant’s photos, documents and readings take {inWords(files, bytes)}.
        {quotaBytes && ` Its quota is ${formatSize(quotaBytes)}.`}
      </p>
      {unnamedFiles > 0 && (
        <p className="text-muted">
          Of that, {inWords(unnamedFiles, unnamedBytes)} was uploaded and never saved with a record.
          Castbook removes such files after {UNNAMED_UPLOAD_DAYS} days.
        </p>
      )}
      {quotaBytes && bytes >= quotaBytes * NEARLY_FULL && (
        <Notice tone="incomplete">
          The quota is nearly used up. Raise it on the server, or new photos and documents will be
          refused.
        </Notice>
      )}
    </>
  );
}

export function StorageCard(): ReactNode {
  const query = useQuery({ queryKey: ['storage'], queryFn: () => get('/storage') });
  return (
    <Card title="Storage">
      <Loaded query={query}>{(use) => <Use {...use} />}</Loaded>
    </Card>
  );
}
