import { quickTap } from '@/components/keypad/quick-tap';
import { useShow } from '@/data/hooks/session';
import { useLatest } from '@/lib/use-latest';
import { inUnit } from '@castbook/engine';
import { memo, type ReactNode, useCallback, useDeferredValue } from 'react';

/** A reading in two taps: a coarse mark near the target, and then the fine mark past it. */
const TAPES = {
  us: {
    unit: 'in',
    step: 1,
    fine: ['0', '1/8', '1/4', '3/8', '1/2', '5/8', '3/4', '7/8'],
    join: (coarse: number, fine: string) => (fine === '0' ? `${coarse}` : `${coarse} ${fine}`),
  },
  si: {
    unit: 'mm',
    step: 10,
    fine: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'],
    join: (coarse: number, fine: string) => `${coarse + Number(fine)}`,
  },
} as const;

interface KeyProps {
  label: string;
  unit: string;
  isOn: boolean;
  /** Without it, the key cannot be pressed yet. */
  typing?: string;
  onChange: (typed: string) => void;
}

/** Not a `Button`, which fades when disabled: eight fades ending at once delay the verdict. */
function Key({ label, unit, isOn, typing, onChange }: KeyProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={`${label} ${unit}`}
      aria-pressed={isOn}
      disabled={typing === undefined}
      className="h-14 min-w-12 rounded-lg border border-edge bg-card text-lg font-semibold figure disabled:cursor-not-allowed disabled:border-line disabled:text-edge aria-pressed:border-accent aria-pressed:bg-accent-wash aria-pressed:text-accent aria-pressed:inset-ring-2 @xl:text-xl"
      {...quickTap(() => onChange(typing ?? ''))}
    >
      {label}
    </button>
  );
}

interface TapeKeysProps {
  /** In inches. */
  target: number;
  value: string;
  onChange: (typed: string) => void;
}

const Keys = memo(function Keys({ target, value, onChange }: TapeKeysProps): ReactNode {
  const { unit, step, fine, join } = TAPES[useShow().units];
  const markBelow = (amount: number): number => Math.floor(amount / step) * step;
  const first = Math.max(0, markBelow(inUnit(target, unit).value) - step * (fine.length / 2 - 1));
  const coarse = fine.map((_mark, index) => first + index * step);
  const typed = /^\d+(?![\d/])/.exec(value.trim());
  const held = typed ? markBelow(Number(typed[0])) : undefined;

  const row =
    unit === 'in'
      ? 'grid grid-cols-4 gap-1.5 @md:grid-cols-8'
      : 'grid grid-cols-5 gap-1.5 @xl:grid-cols-10';

  return (
    <div
      role="group"
      aria-label="Tape keys"
      className="@container isolate flex flex-col gap-2 print:hidden"
    >
      <div className={row}>
        {coarse.map(String).map((mark) => (
          <Key
            key={mark}
            {...{ unit, onChange }}
            label={mark}
            isOn={mark === `${held}`}
            typing={mark}
          />
        ))}
      </div>
      <div className={row}>
        {fine.map((mark) => {
          const typing = held === undefined ? undefined : join(held, mark);
          return (
            <Key
              key={mark}
              {...{ unit, typing, onChange }}
              label={`+${mark}`}
              isOn={typing === value}
            />
          );
        })}
      </div>
    </div>
  );
});

/** The keys follow a frame behind, so that the verdict is drawn first. */
export function TapeKeys({ target, value, onChange }: TapeKeysProps): ReactNode {
  const latest = useLatest(onChange);
  const press = useCallback((typed: string) => latest.current(typed), [latest]);
  return <Keys target={target} value={useDeferredValue(value)} onChange={press} />;
}
