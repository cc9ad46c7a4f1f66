import { useSyncExternalStore } from 'react';

/** `tape` has feet and fractions of an inch. */
export type KeypadLayout = 'tape' | 'decimal' | 'pin';

const TOUCH = '(pointer: coarse)';

function watchPointer(onChange: () => void): () => void {
  const query = matchMedia(TOUCH);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/** The attributes that bring up the keypad for an input, on a touch screen, in place of the keyboard. */
export function useKeypad(layout: KeypadLayout): {
  inputMode?: 'none';
  'data-keypad'?: KeypadLayout;
} {
  const isTouch = useSyncExternalStore(
    watchPointer,
    () => matchMedia(TOUCH).matches,
    () => false,
  );
  return isTouch ? { inputMode: 'none', 'data-keypad': layout } : {};
}
