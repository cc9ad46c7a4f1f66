import { type Need, NEED_NAMES, type Severity, SEVERITY_NAMES } from '@castbook/contracts';
import { CircleCheck, ClipboardCheck, Gavel, Handshake, ScanSearch, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/ui/badge';

const NEEDS = {
  disposition: { tone: 'fail', icon: Gavel },
  concurrence: { tone: 'incomplete', icon: Handshake },
  repair: { tone: 'incomplete', icon: Wrench },
  reinspection: { tone: 'incomplete', icon: ScanSearch },
  closure: { tone: 'accent', icon: ClipboardCheck },
  nothing: { tone: 'neutral', icon: CircleCheck },
} as const;

const SEVERITY_TONES = { critical: 'fail', major: 'incomplete', minor: 'neutral' } as const;

export function NeedBadge({ need }: { need: Need }): ReactNode {
  return <Badge {...NEEDS[need]}>{NEED_NAMES[need]}</Badge>;
}

export function SeverityBadge({ severity }: { severity: Severity }): ReactNode {
  return <Badge tone={SEVERITY_TONES[severity]}>{SEVERITY_NAMES[severity]}</Badge>;
}
