import { Badge, type Tone } from '@/ui/badge';
import {
  PIECE_STATUS_NAMES,
  type PieceStatus,
  POUR_STAGE_NAMES,
  type PourStage,
} from '@castbook/contracts';
import { inWordsOf, type PourFile } from '@castbook/records';
import { Ban, Hand, type LucideIcon, Truck } from 'lucide-react';
import type { ReactNode } from 'react';

export function StageBadge({ stage, file }: { stage: PourStage; file?: PourFile }): ReactNode {
  const name = POUR_STAGE_NAMES[stage];
  const isUnderWay = stage === 'stressing' || stage === 'curing';
  return (
    <Badge tone={isUnderWay ? 'accent' : 'neutral'}>{file ? inWordsOf(file, name) : name}</Badge>
  );
}

const STATUS_LOOKS: Partial<Record<PieceStatus, { tone: Tone; icon?: LucideIcon }>> = {
  'on-bed': { tone: 'accent' },
  held: { tone: 'fail', icon: Hand },
  rejected: { tone: 'fail', icon: Ban },
  shipped: { tone: 'pass', icon: Truck },
  retired: { tone: 'neutral', icon: Ban },
};

export function StatusBadge({ status }: { status: PieceStatus }): ReactNode {
  return <Badge {...STATUS_LOOKS[status]}>{PIECE_STATUS_NAMES[status]}</Badge>;
}
