import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import {
  type JudgedCondition,
  likeConditions,
  piecesInShort,
  type PourFile,
} from '@castbook/records';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { lineHref } from './line-href';

function Standing({ condition }: { condition: JudgedCondition }): ReactNode {
  if (condition.override) return <Badge tone="accent">Overridden</Badge>;
  if (condition.isAccepted && condition.isMet) return <Badge tone="accent">Accepted</Badge>;
  return <VerdictBadge verdict={condition.verdict} />;
}

interface ConditionsProps {
  file: PourFile;
  conditions: JudgedCondition[];
  /** The piece whose gate this is, which then needs no naming. */
  ofPieceId?: string;
}

/** What a gate needs, each with a link to where it is mended. */
export function Conditions({ file, conditions, ofPieceId }: ConditionsProps): ReactNode {
  const show = useShow();
  return (
    <ul className="divide-y">
      {likeConditions(conditions).map((line) => {
        const [condition] = line;
        const { key, title, detail, override } = condition;
        const pieceIds = line.flatMap(({ pieceId }) =>
          pieceId === ofPieceId ? [] : (pieceId ?? []),
        );
        const pieces = piecesInShort(
          [...new Set(pieceIds)].flatMap((id) => file.definitions.withId(id)?.name ?? []),
        );
        return (
          <li key={key}>
            <Link href={lineHref(file.id, line)} className="flex min-h-14 items-center gap-3 py-2">
              <span className="min-w-0 flex-1">
                <span className="block font-semibold">
                  {pieces ? `${title}: ${pieces}` : title}
                </span>
                {detail && <span className="block text-sm text-muted">{show.phrase(detail)}</span>}
                {override && (
                  <span className="block text-sm">
                    {override.author.name}: {override.body.data.reason}
                  </span>
                )}
              </span>
              <Standing condition={condition} />
              <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
