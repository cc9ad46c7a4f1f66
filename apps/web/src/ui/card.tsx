import clsx from 'clsx';
import { useId, type ReactNode } from 'react';

interface CardProps {
  title?: ReactNode;
  /** Buttons or a verdict, beside the title. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, actions, className, children }: CardProps): ReactNode {
  const titleId = useId();
  return (
    <section
      aria-labelledby={title ? titleId : undefined}
      className={clsx(
        // Isolated, a card is painted again only when something in it changes.
        'isolate flex min-w-0 flex-col gap-4 rounded-xl border bg-card p-4 sm:p-5',
        className,
      )}
    >
      {(title ?? actions) && (
        <header className="flex flex-wrap items-center justify-between gap-3">
          <h2 id={titleId} className="text-lg font-bold">
            {title}
          </h2>
          <div className="flex flex-wrap items-center gap-2">{actions}</div>
        </header>
      )}
      {children}
    </section>
  );
}

/** Cards side by side where there is room. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-2">{children}</div>;
}
