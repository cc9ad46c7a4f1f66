import type { ImportName, ImportReport, ImportRequest } from '@castbook/contracts';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useUpload } from '@/data/hooks/use-upload';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { ColumnMap } from './column-map';
import { DryRun, Outcomes } from './dry-run';
import { type Answer, Questions } from './questions';
import { counted, IMPORT_WORDS } from './words';

export interface ImportTarget {
  name: ImportName;
  projectId?: string;
}

/** A dry run after every answer, and then the import. */
export function ChosenSheet(props: ImportTarget & { file: File; onClose: () => void }): ReactNode {
  const { name, projectId, file, onClose } = props;
  const [choiceId] = useState(newId);
  const [request, setRequest] = useState<ImportRequest>({ projectId, hiddenRows: 'ask' });
  const [last, setLast] = useState<ImportReport>();
  const { post, progress } = useUpload('/imports');
  const dryRun = useQuery({
    queryKey: ['dry-run', choiceId, request],
    queryFn: () => post(`${name}/dry-run`, file, request),
    // Each run sends the whole file, so only a new answer starts another.
    staleTime: 'static',
    gcTime: 0,
    retry: false,
  });
  const importing = useAction((confirmed: boolean) => post(name, file, { ...request, confirmed }));

  if (importing.data) {
    return (
      <>
        <Notice tone="pass" action={<Button onClick={onClose}>Done</Button>}>
          Imported {counted(importing.data.added, IMPORT_WORDS[name].counted)}.
        </Notice>
        <Outcomes report={importing.data} />
      </>
    );
  }

  const report = dryRun.data ?? last;
  const answer: Answer = (given) => {
    setLast(report);
    importing.reset();
    setRequest({ ...request, ...given });
  };
  const isBusy = progress !== undefined;
  const error = importing.error ?? dryRun.error;
  return (
    <>
      {report && (
        <fieldset disabled={isBusy} className="flex min-w-0 flex-col gap-4">
          <Questions {...{ report, request, answer }} />
          <ColumnMap {...{ report, request, answer }} />
        </fieldset>
      )}
      {error && <Notice tone="fail">{error.message}</Notice>}
      {dryRun.data?.questions.length === 0 && !isBusy && (
        <DryRun name={name} report={dryRun.data} onImport={importing.mutate} />
      )}
      {isBusy && (
        <label className="flex flex-col gap-1 font-medium">
          {importing.isPending ? 'Importing…' : 'Checking every row…'}
          <progress className="h-4 w-full accent-accent" value={progress || undefined} />
        </label>
      )}
    </>
  );
}
