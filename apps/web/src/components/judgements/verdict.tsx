import type { Verdict } from '@castbook/engine';
import { CircleCheck, CircleDashed, OctagonX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/ui/badge';

const VERDICTS = {
  pass: { word: 'Pass', icon: CircleCheck, colour: 'text-pass' },
  fail: { word: 'Fail', icon: OctagonX, colour: 'text-fail' },
  incomplete: { word: 'Incomplete', icon: CircleDashed, colour: 'text-incomplete' },
};

/** A word, an icon and a colour: never a colour alone. */
export function VerdictBadge({ verdict, large }: { verdict: Verdict; large?: boolean }): ReactNode {
  const { word, icon } = VERDICTS[verdict];
  return (
    <Badge tone={verdict} icon={icon} large={large}>
      {word}
    </Badge>
  );
}

/** For where a badge does not fit. Each verdict has its own shape. */
export function VerdictIcon({ verdict }: { verdict: Verdict }): ReactNode {
  const { word, icon: Icon, colour } = VERDICTS[verdict];
  return (
    <Icon role="img" aria-label={word} strokeWidth={2.5} className={`size-5 shrink-0 ${colour}`} />
  );
}
