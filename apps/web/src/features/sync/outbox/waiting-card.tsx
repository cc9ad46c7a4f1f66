import { entries } from '@/components/offline/words';
import { useActor } from '@/data/hooks/session';
import { type Loading, loadSavedFile, unsentAsFile } from '@/data/offline/saved-file';
import { holdup, sendWaiting } from '@/data/offline/sender';
import type { Queued } from '@/data/offline/storage';
import { download, mustShareFiles } from '@/lib/save-file';
import { useWatched } from '@/lib/watched';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { FileButton } from '@/ui/file-button';
import { ShareDialog } from '@/ui/share-dialog';
import { Empty, Notice } from '@/ui/states';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { CloudUpload, Download, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryHeading } from './entry-row';

function inWords({ loaded, known, others }: Loading): string {
  const sentences = [
    `Loaded ${entries(loaded)}.`,
    known > 0 && `This device had ${entries(known)} already.`,
    others.length > 0 &&
      `The file also has entries by ${others.join(' and ')}, who must load it themselves.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function Transfer({ canSave }: { canSave: boolean }): ReactNode {
  const actor = useActor();
  const queries = useQueryClient();
  const save = useMutation({
    mutationFn: () => unsentAsFile(actor),
    onSuccess: (file) => {
      if (!mustShareFiles()) download(file);
    },
  });
  const load = useMutation({
    mutationFn: (file: File) => loadSavedFile(queries, actor, file),
    onSettled: () => void sendWaiting(actor, queries),
  });
  const error = save.error ?? load.error;
  return (
    <>
      <div className="flex flex-wrap gap-2">
        <Button icon={Download} disabled={!canSave} onClick={() => save.mutate()}>
          Save to a file
        </Button>
        <FileButton icon={Upload} accept=".json,application/json" onFile={load.mutate}>
          Load from a file
        </FileButton>
      </div>
      {save.data && mustShareFiles() && <ShareDialog file={save.data} onClose={save.reset} />}
      {error && <Notice tone="fail">{error.message}</Notice>}
      {load.data && <Notice>{inWords(load.data)}</Notice>}
    </>
  );
}

export function WaitingCard({
  waiting,
  hasRefused,
}: {
  waiting: Queued[];
  hasRefused: boolean;
}): ReactNode {
  const actor = useActor();
  const queries = useQueryClient();
  const { problem, unproven } = useWatched(holdup);
  const send = useMutation({ mutationFn: () => sendWaiting(actor, queries) });
  const here = waiting.filter(({ plantId }) => plantId === actor.plant.id);
  const elsewhere = waiting.length - here.length;
  const sendNow = waiting.length > 0 && (
    <Button
      variant="primary"
      icon={CloudUpload}
      disabled={send.isPending}
      onClick={() => send.mutate()}
    >
      Send now
    </Button>
  );
  return (
    <Card title="Waiting" actions={sendNow}>
      {waiting.length === 0 && <Empty title="Nothing is waiting" />}
      {problem && here.length > 0 && (
        <Notice tone="incomplete">
          {problem.message} These are safe on the device, and go by themselves.
        </Notice>
      )}
      {elsewhere > 0 && (
        <Notice>To send the {entries(elsewhere)} of another plant, sign in to that plant.</Notice>
      )}
      <ul className="divide-y empty:hidden">
        {here.map((queued) => (
          <li key={queued.id}>
            <EntryHeading queued={queued}>
              {unproven.includes(queued.author.id) && (
                <Badge tone="incomplete">Its author must sign in</Badge>
              )}
            </EntryHeading>
          </li>
        ))}
      </ul>
      <Transfer canSave={here.length > 0 || hasRefused} />
    </Card>
  );
}
