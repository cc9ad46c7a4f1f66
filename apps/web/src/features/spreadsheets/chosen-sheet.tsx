import { useUpload } from '@/data/hooks/use-upload';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { Progress } from '@/ui/progress';
import { Notice } from '@/ui/states';
import type { ImportName, ImportReport, ImportRequest } from '@castbook/contracts';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Choices } from './choices';
import { ColumnMap } from './column-map';
import { DryRun, Outcomes, type Terms } from './dry-run';
import { type Answer, Questions } from './questions';
import { Remembered } from './remembered';
import { counted, IMPORT_WORDS } from './words';

export interface ImportTarget {
  name: ImportName;
  projectId?: string;
}

/** A dry run after every answer, and then the import. */
export function ChosenSheet(props: ImportTarget & { file: File; onClose: () => void }): ReactNode {
  const { name, projectId, file, onClose } = props;
  const [choiceId] = useState(newId);
  const [request, setRequest] = useState<ImportRequest>({
    projectId,
    hiddenRows: 'ask',
    revise: {},
    memory: 'use',
  });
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
  const importing = useAction((terms: Terms) => post(name, file, { ...request, ...terms }));

  if (importing.data) {
    return (
      <>
        <Notice tone="pass" action={<Button onClick={onClose}>Done</Button>}>
          Imported {counted(importing.data.added, IMPORT_WORDS[name].counted)}.
          {importing.data.changes.some(({ change }) => change === 'changed') &&
            ' The revisions are saved.'}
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
          <Remembered {...{ report, request, answer }} />
          <Questions {...{ report, request, answer }} />
          <ColumnMap {...{ report, request, answer }} />
          <Choices {...{ report, request, answer }} />
        </fieldset>
      )}
      {error && <Notice tone="fail">{error.message}</Notice>}
      {dryRun.data?.questions.length === 0 && !isBusy && (
        <DryRun name={name} report={dryRun.data} onImport={importing.mutate} />
      )}
      {isBusy && (
        <Progress
          label={importing.isPending ? 'Importing…' : 'Checking every row…'}
          value={progress}
        />
      )}
    </>
  );
}
