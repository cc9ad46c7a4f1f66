import {
  PIECE_STATUS_NAMES,
  type PieceStatus,
  POUR_STAGE_NAMES,
  type PourStage,
} from '@castbook/contracts';
import { Ban, Hand, type LucideIcon, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/ui/badge';

export function StageBadge({ stage }: { stage: PourStage }): ReactNode {
  const isUnderWay = stage === 'stressing' || stage === 'curing';
  return <Badge tone={isUnderWay ? 'accent' : 'neutral'}>{POUR_STAGE_NAMES[stage]}</Badge>;
}

const STATUS_LOOKS: Partial<Record<PieceStatus, { tone: Tone; icon?: LucideIcon }>> = {
  'on-bed': { tone: 'accent' },
  held: { tone: 'fail', icon: Hand },
  rejected: { tone: 'fail', icon: Ban },
  shipped: { tone: 'pass', icon: Truck },
};

export function StatusBadge({ status }: { status: PieceStatus }): ReactNode {
  return <Badge {...STATUS_LOOKS[status]}>{PIECE_STATUS_NAMES[status]}</Badge>;
}
