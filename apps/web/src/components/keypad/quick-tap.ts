import type { ComponentProps } from 'react';

type TapHandlers = Pick<ComponentProps<'button'>, 'onPointerUp' | 'onTouchEnd' | 'onClick'>;

/**
 * For a key that acts as the finger lifts, a frame or two before the browser would make a click of
 * it. A touch that scrolls does nothing. A click may still follow, so `act` must bear a repeat.
 */
export function quickTap(act: () => void): TapHandlers {
  return {
    onPointerUp({ pointerType, currentTarget }) {
      if (pointerType === 'touch' && !currentTarget.disabled) act();
    },
    onTouchEnd(event) {
      if (event.cancelable) event.preventDefault();
    },
    onClick: act,
  };
}
