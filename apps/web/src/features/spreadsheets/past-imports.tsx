import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { apiUrl, send } from '@/data/api/client';
import { useMay, useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { FileLink } from '@/components/file-link';
import { useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty } from '@/ui/states';
import type { Column } from '@/ui/table';
import { IMPORT_NAMES, type ImportListing, setAsideSchema } from '@castbook/contracts';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, IMPORT_WORDS } from './words';

function SetAsideForm({ id, onDone }: { id: string; onDone: () => void }): ReactNode {
  const setAside = useAction((data: object) => send('POST', `/imports/${id}/set-aside`, data));
  const form = useForm({
    schema: setAsideSchema,
    onSubmit: (data) => setAside.mutateAsync(data).then(onDone),
  });
  return (
    <>
      <p>Its tests stay on record, and no longer count in trends or forecasts.</p>
      <FormFrame form={form} submitLabel="Set aside" />
    </>
  );
}

function Actions({ id, of, isSetAside }: ImportListing): ReactNode {
  const maySetAside = useMay('set-up') && of === 'break-history' && !isSetAside;
  return (
    <span className="inline-flex flex-wrap items-center justify-end">
      {isSetAside && <Badge>Set aside</Badge>}
      {maySetAside && (
        <DialogButton variant="quiet" label="Set aside">
          {(close) => <SetAsideForm id={id} onDone={close} />}
        </DialogButton>
      )}
      <FileLink variant="quiet" icon={Download} href={apiUrl(`/imports/${id}/original`)}>
        File
      </FileLink>
    </span>
  );
}

export function PastImports(): ReactNode {
  const show = useShow();
  const list = useListState();
  const columns: Column<ImportListing>[] = [
    { title: 'Import', cell: ({ of }) => <b>{IMPORT_NAMES[of]}</b> },
    {
      title: 'Added',
      minor: true,
      cell: ({ of, rows }) => counted(rows, IMPORT_WORDS[of].counted),
    },
    { title: 'When', cell: ({ at }) => show.phrase([{ at }]) },
    { title: 'By', minor: true, cell: ({ by }) => by },
    { title: 'Actions', untitled: true, cell: (each) => <Actions {...each} /> },
  ];
  return (
    <Card title="Imported so far">
      <PagedTable
        label="Imports"
        columns={columns}
        list={list}
        query={useApi('/imports', list.query)}
        empty={
          <Empty title="Nothing yet">
            Each imported file is kept here, exactly as it was imported.
          </Empty>
        }
      />
    </Card>
  );
}
