import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export const TONES = {
  neutral: 'bg-sunken text-ink',
  accent: 'bg-accent-wash text-accent',
  pass: 'bg-pass-wash text-pass',
  fail: 'bg-fail-wash text-fail',
  incomplete: 'bg-incomplete-wash text-incomplete',
};

export type Tone = keyof typeof TONES;

interface BadgeProps {
  tone?: Tone;
  icon?: LucideIcon;
  large?: boolean;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', icon: Icon, large, children }: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex shrink-0 items-center rounded-md font-semibold whitespace-nowrap',
        large ? 'gap-2 px-3 py-1.5 text-xl' : 'gap-1.5 px-2 py-0.5 text-sm',
        TONES[tone],
      )}
    >
      {Icon && <Icon aria-hidden strokeWidth={2.5} className={large ? 'size-6' : 'size-4'} />}
      {children}
    </span>
  );
}
