import {
  historiesOf,
  mainFiguresOf,
  isWaiting,
  pieceIdOf,
  titleOf,
  type EntryHistory,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import { ChevronRight, CloudUpload, Flag } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useShow } from '@/data/session';
import { VerdictBadge } from '@/judgements/verdict';
import { CommentButton } from '@/owner/comment-button';
import { CompareButton } from '@/owner/comparisons';
import { NotesOnEntry } from '@/owner/inspectors-notes';
import { PhotoCount, Photos } from '@/photos/photos';
import { Badge } from '@/ui/badge';
import { Empty } from '@/ui/states';
import { CorrectButton, WithdrawButton } from './corrections';
import { Versions } from './versions';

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
