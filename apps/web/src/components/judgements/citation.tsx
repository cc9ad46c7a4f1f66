import { Badge } from '@/ui/badge';
import { type Citation, needsConfirming, SOURCE_MARK_MEANINGS } from '@castbook/engine';
import type { ReactNode } from 'react';

export function SourceMarkBadge({ citation }: { citation: Citation }): ReactNode {
  const { mark, confirmed } = citation;
  return (
    <span title={SOURCE_MARK_MEANINGS[mark]}>
      {needsConfirming(citation) ? (
        <Badge tone="incomplete">not yet checked against the manual</Badge>
      ) : (
        <Badge>{confirmed ? 'checked by your engineer' : mark}</Badge>
      )}
    </span>
  );
}

/** Where a limit comes from, and how far that was checked. */
export function CitationLine({ citation }: { citation: Citation }): ReactNode {
  const { specification, source, confirmed } = citation;
  return (
    <p className="flex flex-wrap items-center gap-x-2 gap-y-1 text-sm text-muted">
      <span>
        {specification} · {source}
        {confirmed && ` · confirmed by ${confirmed.by} (${confirmed.reference})`}
      </span>
      <SourceMarkBadge citation={citation} />
    </p>
  );
}
