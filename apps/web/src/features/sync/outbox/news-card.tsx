import { Details } from '@/components/records/details';
import { usePourFile } from '@/data/hooks/pour-file';
import { useActor, useShow } from '@/data/hooks/session';
import { acknowledge, sendAgain } from '@/data/offline/outbox';
import { sendWaiting } from '@/data/offline/sender';
import type { Queued } from '@/data/offline/storage';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import type { Verdict } from '@castbook/engine';
import { VERDICT_NAMES } from '@castbook/engine';
import { Definitions, isClaim } from '@castbook/records';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Archive, Check, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryHeading } from './entry-row';
import { RefusedClaim } from './refused-claim';

function inWords(verdict?: Verdict): string {
  return verdict ? VERDICT_NAMES[verdict] : 'no verdict';
}

function WhatHappened({ queued }: { queued: Queued }): ReactNode {
  const show = useShow();
  const { answer, error, verdict, isTimeInDoubt, savedAt } = queued;
  if (!answer) return <Notice tone="fail">Not on the record. {error?.message}</Notice>;
  return (
    <Notice tone={answer.verdict === 'fail' ? 'fail' : 'incomplete'}>
      {answer.verdict !== verdict && (
        <p>
          This device gave {inWords(verdict)}. The server gave{' '}
          <strong>{inWords(answer.verdict)}</strong>, and that stands. A limit, another entry or the
          time was not what the device knew.
        </p>
      )}
      {answer.unaskedDoubts?.map(({ field, question }) => (
        <p key={field}>{show.phrase(question)} It is on the record: correct it if it is wrong.</p>
      ))}
      {isTimeInDoubt && (
        <p>
          The device’s clock changed while this waited. It is recorded at {show.instant(savedAt)}:
          correct that if it is wrong.
        </p>
      )}
    </Notice>
  );
}

function Choices({ queued }: { queued: Queued }): ReactNode {
  const actor = useActor();
  const queries = useQueryClient();
  const retry = useMutation({
    mutationFn: () => sendAgain([queued.id]).then(() => sendWaiting(actor, queries)),
  });
  const isRecorded = queued.state === 'sent';
  return (
    <div className="flex flex-wrap justify-end gap-2">
      {!isRecorded && (
        <Button icon={RotateCw} disabled={retry.isPending} onClick={() => retry.mutate()}>
          Send again
        </Button>
      )}
      {queued.isNews === 1 && (
        <Button icon={isRecorded ? Check : Archive} onClick={() => void acknowledge(queued)}>
          {isRecorded ? 'Noted' : 'Set aside'}
        </Button>
      )}
    </div>
  );
}

export function NewsItem({ queued }: { queued: Queued }): ReactNode {
  const pourId = queued.pourId === queued.plantId ? undefined : queued.pourId;
  const definitions = usePourFile(pourId).data?.definitions ?? new Definitions([]);
  const [draft] = queued.drafts;
  const isUnsettledClaim = queued.state !== 'sent' && isClaim(queued.entry);
  return (
    <li className="flex flex-col gap-3 py-3">
      <EntryHeading queued={queued} />
      <WhatHappened queued={queued} />
      {draft && <Details record={draft} definitions={definitions.with(queued.definitions)} />}
      {isUnsettledClaim ? <RefusedClaim claim={queued} /> : <Choices queued={queued} />}
    </li>
  );
}

export function NewsCard({ title, entries }: { title: string; entries: Queued[] }): ReactNode {
  if (entries.length === 0) return null;
  return (
    <Card title={title} className="gap-0!">
      <ul className="divide-y">
        {entries.map((queued) => (
          <NewsItem key={queued.id} queued={queued} />
        ))}
      </ul>
    </Card>
  );
}
