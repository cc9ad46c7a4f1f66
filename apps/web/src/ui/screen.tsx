import { ChevronLeft } from 'lucide-react';
import Head from 'next/head';
import type { ReactNode } from 'react';
import { Link } from './link';

interface ScreenProps {
  title: string;
  /** A line under the title. */
  about?: ReactNode;
  badge?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function Screen({ title, about, badge, back, actions, children }: ScreenProps): ReactNode {
  return (
    <div className="flex flex-col gap-4">
      <Head>
        <title>{`${title} · Castbook`}</title>
      </Head>
      <header className="flex flex-wrap items-center justify-between gap-3">
        <div className="flex min-w-0 items-center gap-2">
          {back && (
            <Link
              href={back.href}
              aria-label={`Back to ${back.label}`}
              className="-ml-2 grid size-12 shrink-0 place-items-center rounded-lg hover:bg-sunken print:hidden"
            >
              <ChevronLeft aria-hidden className="size-7" />
            </Link>
          )}
          <div className="min-w-0">
            <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
              <h1 className="text-2xl font-bold tracking-tight sm:text-3xl">{title}</h1>
              {badge}
            </div>
            {about && <p className="mt-0.5 text-muted">{about}</p>}
          </div>
        </div>
        {actions && <div className="flex flex-wrap gap-2 empty:hidden">{actions}</div>}
      </header>
      {children}
    </div>
  );
}
