import clsx from 'clsx';
import { Square, SquareCheck } from 'lucide-react';
import type { ReactNode } from 'react';

interface TogglesProps {
  label: string;
  options: { value: string; label: ReactNode }[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

/** Any number of a few options, each large enough for a glove. */
export function Toggles({ label, options, chosen, onChange }: TogglesProps): ReactNode {
  const toggle = (value: string): void =>
    onChange(chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value]);
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-medium">{label}</legend>
      <div className="flex flex-wrap gap-2">
        {options.map((option) => {
          const isChosen = chosen.includes(option.value);
          const Icon = isChosen ? SquareCheck : Square;
          return (
            <button
              key={option.value}
              type="button"
              aria-pressed={isChosen}
              onClick={() => toggle(option.value)}
              className={clsx(
                'flex min-h-12 items-center gap-2 rounded-lg border px-3 py-1 text-left font-medium',
                isChosen ? 'border-accent bg-accent-wash' : 'border-edge',
              )}
            >
              <Icon aria-hidden className={clsx('size-5 shrink-0', isChosen && 'text-accent')} />
              {option.label}
            </button>
          );
        })}
      </div>
    </fieldset>
  );
}
