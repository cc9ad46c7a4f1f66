import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';
import type { JackWarning } from '@castbook/contracts';
import { formatNumber } from '@castbook/engine';
import type { ReactNode } from 'react';
import { useHistory } from './use-history';
import { counted, signedPercent } from './words';

function figuresOf({ level, recentPours, earlier, limit }: JackWarning): string {
  const now = `Elongation averaged ${signedPercent(level)} on its last ${counted(recentPours, 'pour')}`;
  const before = earlier
    ? `, and ${signedPercent(earlier.level)} on the ${earlier.pours} before`
    : '';
  return `${now}${before}. The limit is ±${formatNumber(limit, 1)}%. Check the jack and its gauge.`;
}

interface JackWarningsProps {
  /** Every jack's, unless given. */
  jackIds?: (string | undefined)[];
}

export function JackWarningNotices({ jackIds }: JackWarningsProps): ReactNode {
  const isAsked = jackIds?.some(Boolean) ?? true;
  // The last answer stays when the Wi-Fi drops, so that the strand pad does not move under a finger.
  const { data } = useHistory(isAsked ? '/trends/jack-warnings' : undefined);
  const warnings = data?.pendingPours === 0 ? data.warnings : undefined;
  return warnings
    ?.filter(({ jack }) => jackIds?.includes(jack.id) ?? true)
    .map((warning) => {
      const href = `/trends/elongation/?series=${warning.jack.id}`;
      return (
        <Notice
          key={href}
          tone="incomplete"
          action={<ButtonLink href={href}>See the trend</ButtonLink>}
        >
          {warning.jack.name} {warning.earlier ? 'is drifting' : 'is off center'}.
          <span className="block text-sm font-normal">{figuresOf(warning)}</span>
        </Notice>
      );
    });
}
