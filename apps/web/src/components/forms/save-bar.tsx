import type { ReactNode } from 'react';

interface SaveBarProps {
  /** What must be read before, or just after, a save. */
  notice?: ReactNode;
  children: ReactNode;
}

/**
 * The foot of a form, which stays in view for as long as the form does. It rests on the navigation
 * bar, or on whatever sets `--save-inset`: the keypad, or a dialog's edge.
 */
export function SaveBar({ notice, children }: SaveBarProps): ReactNode {
  return (
    <div className="sticky bottom-[var(--save-inset,4rem)] z-5 -mx-1 -my-2 flex flex-col gap-2 bg-card px-1 py-2 lg:bottom-[var(--save-inset,0px)] print:static">
      {notice}
      <div className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1">{children}</div>
    </div>
  );
}
