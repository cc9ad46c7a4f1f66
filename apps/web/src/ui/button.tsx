import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { memo, type ComponentProps, type ReactNode } from 'react';
import { Link } from './link';

const VARIANTS = {
  primary: 'bg-accent text-on-accent border-transparent hover:brightness-110',
  plain: 'bg-card text-ink border-edge hover:bg-sunken',
  quiet: 'text-accent border-transparent hover:bg-accent-wash',
  danger: 'bg-card text-fail border-fail hover:bg-fail-wash',
};

interface Look {
  /** A screen has one `primary`: its next action. */
  variant?: keyof typeof VARIANTS;
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

/** Lucide builds an icon afresh each time, which costs more than the rest of the button. */
const ButtonIcon = memo(function ButtonIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  return <Icon aria-hidden className="size-5 shrink-0" />;
});

function dressed<Props extends Look>({ variant = 'plain', icon, ...props }: Props) {
  return {
    ...props,
    className: clsx(
      'inline-flex min-h-12 min-w-12 items-center justify-center gap-2 rounded-lg border font-semibold',
      'disabled:cursor-not-allowed disabled:opacity-50 print:hidden',
      props.children ? 'px-4' : 'shrink-0',
      VARIANTS[variant],
      props.className,
    ),
    children: (
      <>
        {icon && <ButtonIcon icon={icon} />}
        {props.children}
      </>
    ),
  };
}

export function Button(props: Look & ComponentProps<'button'>): ReactNode {
  return <button type="button" {...dressed(props)} />;
}

export function ButtonLink(props: Look & ComponentProps<typeof Link>): ReactNode {
  return <Link {...dressed(props)} />;
}

/** For a file that the API serves, which the app's router must leave alone. */
export function DownloadLink(props: Look & ComponentProps<'a'>): ReactNode {
  return <a {...dressed(props)} />;
}
