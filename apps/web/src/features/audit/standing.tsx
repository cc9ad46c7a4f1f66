import {
  type FindingTopic,
  REQUIREMENT_STANDING_NAMES,
  type RequirementStanding,
} from '@castbook/contracts';
import {
  CircleCheck,
  CircleSlash,
  Clock,
  LockOpen,
  type LucideIcon,
  OctagonX,
  UserCheck,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, type Tone, TONES } from '@/ui/badge';

const LOOKS: Record<RequirementStanding, { tone: Tone; icon: LucideIcon }> = {
  failed: { tone: 'fail', icon: OctagonX },
  gap: { tone: 'fail', icon: CircleSlash },
  overridden: { tone: 'incomplete', icon: LockOpen },
  accepted: { tone: 'accent', icon: UserCheck },
  pending: { tone: 'neutral', icon: Clock },
  met: { tone: 'pass', icon: CircleCheck },
};

export const TOPIC_TONES: Record<FindingTopic, Tone> = {
  gap: 'fail',
  failure: 'fail',
  override: 'incomplete',
  correction: 'accent',
  flagged: 'incomplete',
  late: 'neutral',
  unconfirmed: 'neutral',
};

export function StandingBadge({ standing }: { standing: RequirementStanding }): ReactNode {
  return <Badge {...LOOKS[standing]}>{REQUIREMENT_STANDING_NAMES[standing]}</Badge>;
}

/** For a cell of the audit's grid. Each standing has its own shape. */
export function StandingMark(props: { standing: RequirementStanding; of: string }): ReactNode {
  const { tone, icon: Icon } = LOOKS[props.standing];
  const name = `${props.of}: ${REQUIREMENT_STANDING_NAMES[props.standing]}`;
  return (
    <span
      role="img"
      aria-label={name}
      title={name}
      className={`inline-flex rounded-md p-1.5 ${TONES[tone]}`}
    >
      <Icon aria-hidden strokeWidth={2.5} className="size-5" />
    </span>
  );
}

export function StandingKey(): ReactNode {
  return (
    <div role="group" aria-label="Key" className="flex flex-wrap gap-2 max-md:hidden">
      {(Object.keys(LOOKS) as RequirementStanding[]).map((standing) => (
        <StandingBadge key={standing} standing={standing} />
      ))}
    </div>
  );
}
