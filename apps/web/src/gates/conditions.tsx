import type { JudgedCondition, PourFile } from '@castbook/records';
import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useShow } from '@/data/session';
import { VerdictBadge } from '@/judgements/verdict';
import { stepHref } from '@/routes';
import { Badge } from '@/ui/badge';

function Standing({ condition }: { condition: JudgedCondition }): ReactNode {
  if (condition.override) return <Badge tone="accent">Overridden</Badge>;
  if (condition.isAccepted && condition.isMet) return <Badge tone="accent">Accepted</Badge>;
  return <VerdictBadge verdict={condition.verdict} />;
}

/** What a gate needs, each with a link to where it is mended. */
export function Conditions({ file, conditions }: { file: PourFile; conditions: JudgedCondition[] }): ReactNode {
  const show = useShow();
  return (
    <ul className="divide-y">
      {conditions.map((condition) => {
        const { key, title, detail, override, pieceId } = condition;
        const piece = file.definitions.withId(pieceId ?? '');
        return (
          <li key={key}>
            <Link href={stepHref(file.id, condition)} className="flex min-h-14 items-center gap-3 py-2">
              <span className="min-w-0 flex-1">
                <span className="block font-semibold">{piece ? `${title}: ${piece.name}` : title}</span>
                {detail && <span className="text-muted block text-sm">{show.phrase(detail)}</span>}
                {override && (
                  <span className="block text-sm">
                    {override.author.name}: {override.body.data.reason}
                  </span>
                )}
              </span>
              <Standing condition={condition} />
              <ChevronRight aria-hidden className="text-muted size-5 shrink-0" />
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
