import clsx from 'clsx';
import { ArrowRight, Check, ChevronDown, Delete, Keyboard } from 'lucide-react';
import type { ReactNode } from 'react';
import { amend, focusNext, handToKeyboard, hasSelection, submit, type } from './drive-input';
import {
  SIXTEENTHS,
  withDigit,
  withFeet,
  withFraction,
  withOtherSign,
  withoutLast,
  withPoint,
} from './typing';

const LOOKS = {
  digit: 'bg-card text-3xl',
  fraction: 'bg-card text-base @xl:text-xl',
  sixteenth: 'bg-page text-muted text-sm @xl:text-lg',
  action: 'bg-accent-wash text-accent text-lg',
  save: 'bg-accent text-on-accent text-lg',
};

interface KeyProps {
  look: keyof typeof LOOKS;
  name?: string;
  isOff?: boolean;
  onPress: () => void;
  children: ReactNode;
}

function Key({ look, name, isOff, onPress, children }: KeyProps): ReactNode {
  if (isOff) return <span />;
  return (
    <button
      type="button"
      // A hardware keyboard types into the field itself.
      tabIndex={-1}
      aria-label={name}
      onClick={onPress}
      className={clsx(
        'flex min-h-12 items-center justify-center gap-1 rounded-lg border font-semibold figure active:brightness-75 @xl:min-h-16',
        LOOKS[look],
      )}
    >
      {children}
    </button>
  );
}

interface Props {
  input: HTMLInputElement;
}

export function FractionKeys({ input }: Props): ReactNode {
  return (
    <div className="grid grid-cols-8 @xl:flex-4 @xl:grid-cols-4 @xl:gap-1.5">
      {SIXTEENTHS.map((fraction) => (
        <Key
          key={fraction}
          look={fraction.endsWith('/16') ? 'sixteenth' : 'fraction'}
          onPress={() => type(input, (text) => withFraction(text, fraction))}
        >
          {fraction}
        </Key>
      ))}
      <Key look="action" name="ft, feet" onPress={() => type(input, withFeet)}>
        ft
      </Key>
    </div>
  );
}

export function NumberKeys({ input, onHide }: Props & { onHide: () => void }): ReactNode {
  const digit = (each: string): ReactNode => (
    <Key key={each} look="digit" onPress={() => type(input, (text) => withDigit(text, each))}>
      {each}
    </Key>
  );
  const isPin = input.dataset.keypad === 'pin';
  const erase = (): void => type(input, hasSelection(input) ? (text) => text : withoutLast);
  return (
    <div className="grid grid-cols-[1fr_1fr_1fr_1.6fr] gap-1 @max-xl:px-1 @xl:flex-6 @xl:gap-1.5">
      {['7', '8', '9'].map(digit)}
      <div className="grid grid-cols-2 gap-1 @xl:gap-1.5">
        <Key look="action" name="Use the keyboard" onPress={() => handToKeyboard(input)}>
          <Keyboard aria-hidden />
        </Key>
        <Key look="action" name="Hide the keypad" onPress={onHide}>
          <ChevronDown aria-hidden />
        </Key>
      </div>
      {['4', '5', '6'].map(digit)}
      <Key look="action" name="Erase" onPress={erase}>
        <Delete aria-hidden className="size-7" />
      </Key>
      {['1', '2', '3'].map(digit)}
      <Key look="action" onPress={() => focusNext(input)}>
        Next <ArrowRight aria-hidden className="size-5" />
      </Key>
      <Key
        look="digit"
        name="Plus or minus"
        isOff={isPin}
        onPress={() => amend(input, withOtherSign)}
      >
        ±
      </Key>
      {digit('0')}
      <Key look="digit" name="Decimal point" isOff={isPin} onPress={() => type(input, withPoint)}>
        .
      </Key>
      <Key look="save" onPress={() => submit(input)}>
        <Check aria-hidden className="size-5" /> {isPin ? 'Enter' : 'Save'}
      </Key>
    </div>
  );
}
