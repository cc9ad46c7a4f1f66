import { VerdictBadge } from '@/components/judgements/verdict';
import { Badge } from '@/ui/badge';
import type { CheckSummary } from '@castbook/records';
import { OctagonX } from 'lucide-react';
import type { ReactNode } from 'react';

/** A check that ever failed is never shown as a pass. */
export function CheckVerdict({
  verdict,
  failedAt,
}: Pick<CheckSummary, 'verdict' | 'failedAt'>): ReactNode {
  if (!failedAt || verdict === 'fail') return <VerdictBadge verdict={verdict} />;
  return (
    <Badge tone="fail" icon={OctagonX}>
      Failed before it was corrected
    </Badge>
  );
}
