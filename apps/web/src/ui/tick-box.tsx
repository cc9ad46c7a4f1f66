import type { ReactNode } from 'react';

interface TickBoxProps {
  /** Its name for a screen reader. */
  label: string;
  isTicked: boolean;
  disabled?: boolean;
  onChange: (isTicked: boolean) => void;
  /** Tapping this ticks the box too. */
  children?: ReactNode;
}

/** A checkbox for one row of a list, with room around it for a glove. */
export function TickBox({
  label,
  isTicked,
  disabled,
  onChange,
  children,
}: TickBoxProps): ReactNode {
  return (
    <label className="flex min-h-12 min-w-12 flex-1 items-center gap-3">
      <input
        type="checkbox"
        aria-label={label}
        className="size-7 shrink-0 accent-accent"
        checked={isTicked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}
