import clsx from 'clsx';
import type { ReactNode } from 'react';

interface ToggleGroupProps<Key extends string> {
  /** Names the group for a screen reader. */
  label: string;
  options: Record<Key, ReactNode>;
  value: Key;
  onChange: (value: Key) => void;
}

/** One of a few choices, all in view. */
export function ToggleGroup<Key extends string>({
  label,
  options,
  value,
  onChange,
}: ToggleGroupProps<Key>): ReactNode {
  return (
    <div role="group" aria-label={label} className="flex flex-wrap gap-1 rounded-xl bg-sunken p-1">
      {(Object.keys(options) as Key[]).map((key) => (
        <button
          key={key}
          type="button"
          aria-pressed={key === value}
          onClick={() => onChange(key)}
          className={clsx(
            'flex min-h-12 grow items-center justify-center gap-2 rounded-lg border px-2.5 font-semibold whitespace-nowrap',
            key === value
              ? 'border-accent bg-card text-accent'
              : 'border-transparent text-muted hover:text-ink',
          )}
        >
          {options[key]}
        </button>
      ))}
    </div>
  );
}
