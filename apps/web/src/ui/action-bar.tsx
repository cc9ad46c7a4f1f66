import type { ReactNode } from 'react';

/** Stays in view under a long list, clear of a tablet's navigation. */
export function ActionBar({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <section
      aria-label={label}
      className="sticky bottom-18 z-10 flex flex-wrap items-center justify-end gap-2 rounded-xl border border-edge bg-card p-3 shadow-lg lg:bottom-3"
    >
      {children}
    </section>
  );
}
