import {
  type PieceTrail,
  TRAIL_STEP_NAMES,
  type TrailItem,
  type TrailStep,
} from '@castbook/contracts';
import type { ReactNode } from 'react';
import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { OutcomeBadge } from '@/features/certificate/outcome-badge';
import { PdfLink } from '@/features/reports/pdf-link';
import { BINDER_HREF, pieceHref, pourHref } from '@/lib/routes';
import { Card, Columns } from '@/ui/card';
import { Facts } from '@/ui/figures';
import { Screen } from '@/ui/screen';
import { Empty, Loaded } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import { AttachmentLink } from '@/components/attachment-link';

const STEPS = Object.keys(TRAIL_STEP_NAMES) as TrailStep[];

function Item({ name, href, detail, verdict, certificate }: TrailItem): ReactNode {
  const said = useShow().phrase(detail);
  return (
    <li className="flex items-center justify-between gap-3 border-t">
      <div className="min-w-0 wrap-anywhere">
        <TextLink href={href}>{name}</TextLink>
        {said && <p className="-mt-2 pb-2 text-sm text-muted">{said}</p>}
      </div>
      {verdict && <VerdictBadge verdict={verdict} />}
      {certificate && <AttachmentLink {...certificate}>Certificate</AttachmentLink>}
      {certificate === null && <span className="shrink-0 text-muted">No certificate</span>}
    </li>
  );
}

function Trail({ piece, cast, items }: PieceTrail): ReactNode {
  const show = useShow();
  if (!cast || !piece.pourId) {
    return <Empty title="This piece has not been cast">Nothing has gone into it yet.</Empty>;
  }
  const recorded = STEPS.filter((step) => items.some((item) => item.step === step));
  const absent = STEPS.filter((step) => !recorded.includes(step));
  const facts = [
    { label: 'Piece', value: <TextLink href={pieceHref(piece.id)}>{piece.name}</TextLink> },
    { label: 'Pour', value: <TextLink href={pourHref(piece.pourId)}>{piece.pour}</TextLink> },
    { label: 'Placed', value: <p className="py-3">{show.instant(cast.placedAt)}</p> },
    { label: 'Bed', value: <p className="py-3">{cast.bed}</p> },
  ];
  return (
    <>
      <Card>
        <Facts facts={facts} />
      </Card>
      <Columns>
        {recorded.map((step) => (
          <Card key={step} title={TRAIL_STEP_NAMES[step]}>
            <ul>
              {items
                .filter((item) => item.step === step)
                .map((item, index) => (
                  <Item key={index} {...item} />
                ))}
            </ul>
          </Card>
        ))}
      </Columns>
      {absent.length > 0 && (
        <p className="text-muted">
          Not recorded for this piece:{' '}
          {absent.map((step) => TRAIL_STEP_NAMES[step].toLowerCase()).join(', ')}.
        </p>
      )}
    </>
  );
}

export function TrailScreen({ pieceId }: { pieceId: string }): ReactNode {
  const query = useApi(`/binder/pieces/${pieceId}`);
  const { piece, cast } = query.data ?? {};
  const packet = cast && (
    <PdfLink path={`/pieces/${pieceId}/reports/packet`} variant="primary">
      Packet
    </PdfLink>
  );
  return (
    <Screen
      title={piece ? `What went into ${piece.name}` : 'What went into a piece'}
      about={piece && `Project ${piece.project}, mark ${piece.mark}`}
      badge={cast && <OutcomeBadge outcome={cast.outcome} isUnderWay={cast.isUnderWay} />}
      back={{ href: BINDER_HREF, label: 'the audit binder' }}
      actions={packet}
    >
      <Loaded query={query}>{(trail) => <Trail {...trail} />}</Loaded>
    </Screen>
  );
}
