import type { ReactNode } from 'react';

/** `value` is from 0 to 1. Until it moves, the bar shows only that work is going on. */
export function Progress({ label, value }: { label: string; value?: number }): ReactNode {
  return (
    <label className="flex flex-col gap-1 font-medium">
      {label}
      <progress className="h-4 w-full accent-accent" value={value || undefined} />
    </label>
  );
}
