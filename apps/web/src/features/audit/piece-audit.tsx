import type { PieceListing } from '@castbook/contracts';
import { type Day, dayOf, formatDay, type Instant, instantAt } from '@castbook/engine';
import {
  auditOf,
  fileAtEndOf,
  lineOf,
  type LinePiece,
  pieceStatusOf,
  type PourFile,
} from '@castbook/records';
import { ChevronLeft } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { usePourFile } from '@/data/hooks/pour-file';
import { ReadOnlyContext } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { ConclusionCard } from '@/features/certificate/conclusion-card';
import { InspectorsNotes } from '@/features/owner/inspectors-notes';
import { StampCard } from '@/features/owner/stamp-card';
import { FormerLife } from '@/features/pieces/not-cast';
import { PieceHistory } from '@/features/pieces/piece-history';
import { usePieceListing } from '@/features/pieces/use-piece';
import { StatusBadge } from '@/features/pours/stage-badge';
import { PieceReportsButton } from '@/features/reports/report-buttons';
import { SignaturesCard } from '@/features/signatures/signatures-card';
import { pieceHref, projectHref } from '@/lib/routes';
import { Button, ButtonLink } from '@/ui/button';
import { Columns } from '@/ui/card';
import { Empty, Loaded, Notice } from '@/ui/states';
import { Findings } from './findings';
import { RequiredRecords } from './required-records';

function Audited({
  file,
  piece,
  at,
}: {
  file: PourFile;
  piece: LinePiece;
  at: Instant;
}): ReactNode {
  const { findings, requirements } = useMemo(() => auditOf(file, piece.id, at), [file, piece, at]);
  return (
    <>
      <ConclusionCard file={file} pieceId={piece.id} at={at} />
      <Columns>
        <Findings file={file} pieceId={piece.id} findings={findings} />
        <RequiredRecords requirements={requirements} />
      </Columns>
      <InspectorsNotes file={file} pieceId={piece.id} />
      <StampCard file={file} piece={piece} />
      <SignaturesCard file={file} piece={piece} />
      <PieceHistory file={file} pieceId={piece.id} />
    </>
  );
}

function OnDate({ whole, listing }: { whole: PourFile; listing: PieceListing }): ReactNode {
  const [day, setDay] = useState<Day>('');
  const now = useNow(whole);
  const { timeZone } = whole.plant;
  const today = dayOf(now, timeZone);
  // A year that is half typed is no date yet.
  const isDated = day.length === today.length && day >= '1950' && day <= today;
  const file = useMemo(() => (isDated ? fileAtEndOf(whole, day) : whole), [whole, day, isDated]);
  const piece = lineOf(file).find(({ id }) => id === listing.id);
  const at = isDated && day < today ? instantAt(`${day}T23:59`, timeZone) : now;

  return (
    <ReadOnlyContext value={isDated}>
      <div className="flex flex-wrap items-center gap-3">
        <h2 className="text-xl font-bold">{listing.name}</h2>
        {piece && <StatusBadge status={pieceStatusOf(file, piece.id)} />}
        <label className="ml-auto flex items-center gap-2 font-semibold whitespace-nowrap">
          As it stood on
          <input
            type="date"
            max={today}
            className="control w-auto"
            value={day}
            onChange={(event) => setDay(event.target.value)}
          />
        </label>
        {piece && !isDated && <PieceReportsButton file={file} piece={piece} />}
        <ButtonLink href={pieceHref(listing.id)}>Open the piece</ButtonLink>
      </div>
      {isDated && (
        <div className="sticky top-2 z-10">
          <Notice
            tone="incomplete"
            action={<Button onClick={() => setDay('')}>Back to now</Button>}
          >
            As it stood at the end of {formatDay(day)}: only what had been received by then. Read
            only.
          </Notice>
        </div>
      )}
      {piece ? (
        <Audited {...{ file, piece, at }} />
      ) : (
        <Empty title="It was not on this pour yet">
          The server first heard of this pour on{' '}
          {formatDay(dayOf(whole.records[0]?.receivedAt ?? now, timeZone))}.
        </Empty>
      )}
    </ReadOnlyContext>
  );
}

export function PieceAudit({
  projectId,
  pieceId,
}: {
  projectId: string;
  pieceId: string;
}): ReactNode {
  const listingQuery = usePieceListing(pieceId);
  const fileQuery = usePourFile(listingQuery.data?.pourId ?? listingQuery.data?.formerPourId);
  return (
    <>
      <ButtonLink
        variant="quiet"
        icon={ChevronLeft}
        className="self-start"
        href={projectHref(projectId, 'audit')}
      >
        All pieces
      </ButtonLink>
      <Loaded query={listingQuery}>
        {(listing) =>
          (listing.pourId ?? listing.formerPourId) ? (
            <Loaded query={fileQuery}>
              {(whole) =>
                listing.pourId ? (
                  <OnDate {...{ whole, listing }} />
                ) : (
                  <FormerLife file={whole} pieceId={pieceId} />
                )
              }
            </Loaded>
          ) : (
            <Empty title={`${listing.name} is not on a pour yet`} />
          )
        }
      </Loaded>
    </>
  );
}
