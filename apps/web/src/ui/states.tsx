import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { TONES, type Tone } from './badge';
import { Button } from './button';

const ICONS = {
  neutral: Info,
  accent: Info,
  pass: CircleCheck,
  fail: CircleAlert,
  incomplete: TriangleAlert,
};

interface NoticeProps {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'accent', action, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === 'fail' ? 'alert' : 'status'}
      className={clsx('flex flex-wrap items-center gap-3 rounded-lg px-4 py-3', TONES[tone])}
    >
      <Icon aria-hidden className="size-5 shrink-0" />
      <div className="min-w-40 flex-1 font-medium">{children}</div>
      {action}
    </div>
  );
}

interface EmptyProps {
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Empty({ title, action, children }: EmptyProps): ReactNode {
  return (
    <div className="flex flex-col items-center gap-2 rounded-xl border border-dashed px-4 py-8 text-center">
      <p className="text-lg font-semibold">{title}</p>
      {children && <p className="max-w-prose text-muted">{children}</p>}
      {action && <div className="mt-2">{action}</div>}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <p role="status" className="flex items-center justify-center gap-2 py-12 text-muted">
      <LoaderCircle aria-hidden className="size-5 animate-spin" /> Loading…
    </p>
  );
}

export interface Fetched<Data> {
  data: Data | undefined;
  error: Error | null;
  refetch: () => unknown;
}

interface LoadedProps<Data> {
  query: Fetched<Data>;
  children: (data: Data) => ReactNode;
}

/** Gives a screen its loading, error and offline states. What was loaded before stays in view. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  return (
    <Notice tone="fail" action={<Button onClick={() => query.refetch()}>Try again</Button>}>
      {query.error.message}
    </Notice>
  );
}
