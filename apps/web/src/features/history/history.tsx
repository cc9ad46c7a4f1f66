import {
  type EntryHistory,
  historiesOf,
  isWaiting,
  mainFiguresOf,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import { ChevronRight, CloudUpload, Flag } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { VerdictBadge } from '@/components/judgements/verdict';
import { CorrectButton, WithdrawButton } from '@/components/records/corrections';
import { Versions } from '@/components/records/versions';
import { useShow } from '@/data/hooks/session';
import { CommentButton } from '@/features/owner/comment-button';
import { CompareButton } from '@/features/owner/comparisons';
import { NotesOnEntry } from '@/features/owner/inspectors-notes';
import { PhotoCount, Photos } from '@/features/photos/photos';
import { Badge } from '@/ui/badge';
import { Empty } from '@/ui/states';

interface HistoryProps {
  file: PourFile;
  startsOpen?: boolean;
}

export function HistoryRow(props: HistoryProps & { entry: EntryHistory }): ReactNode {
  const { file, entry, startsOpen = false } = props;
  const show = useShow();
  const [isOpen, setOpen] = useState(startsOpen);
  const { latest, versions } = entry;
  const { corrects, judgement } = latest.body;
  const piece = file.definitions.withId(pieceIdOf(latest) ?? '');

  return (
    <li>
      <details
        className="group"
        open={startsOpen}
        onToggle={(event) => setOpen(event.currentTarget.open)}
      >
        <summary className="flex min-h-14 list-none flex-wrap items-center gap-x-2 py-1.5">
          <ChevronRight aria-hidden className="size-5 shrink-0 text-muted group-open:rotate-90" />
          <span className="flex-1 basis-40">
            <span className="block font-semibold">{titleOf(latest, file)}</span>
            <span className="block text-sm text-muted">
              {[piece?.name, show.instant(latest.measuredAt), latest.author.name]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </span>
          <span className="font-semibold figure">{show.phrase(mainFiguresOf(latest))}</span>
          <PhotoCount file={file} record={latest} />
          {isWaiting(latest) && <Badge icon={CloudUpload}>Not sent yet</Badge>}
          {corrects && (
            <Badge tone="accent">{corrects.withdrawn ? 'Withdrawn' : 'Corrected'}</Badge>
          )}
          {latest.body.flags && (
            <Badge tone="incomplete" icon={Flag}>
              Flagged
            </Badge>
          )}
          {judgement?.verdict && <VerdictBadge verdict={judgement.verdict} />}
        </summary>
        {isOpen && (
          <div className="flex flex-col gap-2 pb-3 sm:pl-7">
            <Versions versions={versions} definitions={file.definitions} />
            <Photos file={file} record={latest} />
            <NotesOnEntry file={file} record={latest} />
            <div className="flex flex-wrap gap-2">
              <CorrectButton file={file} record={latest} />
              <WithdrawButton file={file} record={latest} />
              <CommentButton file={file} record={latest} />
              <CompareButton file={file} record={latest} />
            </div>
          </div>
        )}
      </details>
    </li>
  );
}

/** Entries that open to their versions, their working, and the buttons that correct them. */
export function History({ records, ...row }: HistoryProps & { records: PlantRecord[] }): ReactNode {
  if (records.length === 0) return <Empty title="Nothing is recorded yet" />;
  return (
    <ul className="divide-y">
      {historiesOf(records).map((entry) => (
        <HistoryRow key={entry.id} {...row} entry={entry} />
      ))}
    </ul>
  );
}
