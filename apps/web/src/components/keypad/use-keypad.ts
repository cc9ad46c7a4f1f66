import { useMedia } from '@/lib/use-media';

/** `tape` has feet and fractions of an inch. */
export type KeypadLayout = 'tape' | 'decimal' | 'pin';

/** The attributes that bring up the keypad for an input, on a touch screen, in place of the keyboard. */
export function useKeypad(layout: KeypadLayout): {
  inputMode?: 'none';
  'data-keypad'?: KeypadLayout;
} {
  const isTouch = useMedia('(pointer: coarse)');
  return isTouch ? { inputMode: 'none', 'data-keypad': layout } : {};
}
