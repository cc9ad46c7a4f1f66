import { useSyncExternalStore } from 'react';

/** `tape` has feet and fractions of an inch. */
export type KeypadLayout = 'tape' | 'decimal' | 'pin';

/** There is none while the pages are exported. */
const touch = globalThis.matchMedia?.('(pointer: coarse)');

function watchPointer(onChange: () => void): () => void {
  touch.addEventListener('change', onChange);
  return () => touch.removeEventListener('change', onChange);
}

/** The attributes that bring up the keypad for an input, on a touch screen, in place of the keyboard. */
export function useKeypad(layout: KeypadLayout): {
  inputMode?: 'none';
  'data-keypad'?: KeypadLayout;
} {
  const isTouch = useSyncExternalStore(
    watchPointer,
    () => touch.matches,
    () => false,
  );
  return isTouch ? { inputMode: 'none', 'data-keypad': layout } : {};
}
