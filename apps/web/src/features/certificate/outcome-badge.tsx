import { type Outcome, OUTCOME_NAMES, OUTCOME_VERDICTS } from '@castbook/contracts';
import { BadgeAlert, BadgeCheck, BadgeX, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/ui/badge';

const ICONS = { 'not-certified': BadgeX, 'with-exceptions': BadgeAlert, clean: BadgeCheck };

interface OutcomeProps {
  outcome: Outcome;
  /** Nothing is wrong with it so far, so it is not shown in the color of a failure. */
  isUnderWay?: boolean;
  large?: boolean;
}

export function OutcomeBadge({ outcome, isUnderWay, large }: OutcomeProps): ReactNode {
  return (
    <Badge
      tone={isUnderWay ? 'neutral' : OUTCOME_VERDICTS[outcome]}
      icon={isUnderWay ? Clock : ICONS[outcome]}
      large={large}
    >
      {OUTCOME_NAMES[outcome]}
      {isUnderWay && ' yet'}
    </Badge>
  );
}
