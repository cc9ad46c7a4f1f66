import {
  type Correction,
  type Definitions,
  hasNewVerdict,
  isWaiting,
  type PlantRecord,
  reasonOf,
  UNTYPED_REASON,
} from '@castbook/records';
import { CloudUpload } from 'lucide-react';
import type { ReactNode } from 'react';
import { WorkingButton } from '@/components/judgements/judgement';
import { VerdictBadge } from '@/components/judgements/verdict';
import { ClockNote } from '@/components/offline/clock-note';
import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Details } from './details';
import { Flags } from './flags';

function whatWasDone({ body: { corrects, causedBy }, author }: PlantRecord): string {
  if (causedBy) return `Written by Castbook, after an entry by ${author.name}`;
  if (!corrects) return `Entered by ${author.name}`;
  return `${corrects.withdrawn ? 'Withdrawn' : 'Corrected'} by ${author.name}`;
}

function reasonInWords(correction: Correction): string {
  const reason = reasonOf(correction);
  return reason === UNTYPED_REASON ? reason : `Reason: ${reason}`;
}

function judgedAgainNote({ stored }: PlantRecord): string {
  const verdict = stored?.judgement?.verdict;
  const then = verdict ? `its verdict was “${verdict}”` : 'it was not judged';
  return `This is judged again by what now applies. When it was recorded, ${then}.`;
}

interface VersionsProps {
  /** The first version first. */
  versions: PlantRecord[];
  definitions: Definitions;
}

/** Every version of an entry, the latest on top: both values, who changed it, and why. */
export function Versions({ versions, definitions }: VersionsProps): ReactNode {
  const show = useShow();
  return (
    <ol className="flex flex-col gap-3">
      {versions.toReversed().map((record) => {
        const { corrects, judgement, confirmedDoubts = [] } = record.body;
        const before = versions.find(({ id }) => id === corrects?.recordId);
        return (
          <li key={record.id} className="flex flex-col gap-2 border-l-4 pl-3">
            <div className="flex flex-wrap items-center gap-x-3">
              <p className="flex-1 basis-56 text-sm text-muted">
                {whatWasDone(record)}, {show.instant(record.receivedAt)}
                {record.device && `, on ${record.device}`}
              </p>
              {isWaiting(record) && <Badge icon={CloudUpload}>Not sent yet</Badge>}
              {judgement?.verdict && <VerdictBadge verdict={judgement.verdict} />}
              {judgement && <WorkingButton judgement={judgement} />}
            </div>
            {hasNewVerdict(record) && <p className="text-sm">{judgedAgainNote(record)}</p>}
            {corrects && <p className="font-medium">{reasonInWords(corrects)}</p>}
            {!corrects?.withdrawn && <Details {...{ record, before, definitions }} />}
            <Flags flags={record.body.flags} />
            <ClockNote record={record} />
            {confirmedDoubts.map(({ field, question, unasked }) => (
              <p key={field} className="text-sm text-muted">
                {unasked ? 'Not queried, as it was saved offline' : 'Queried and confirmed'}:{' '}
                {show.phrase(question)}
              </p>
            ))}
          </li>
        );
      })}
    </ol>
  );
}
