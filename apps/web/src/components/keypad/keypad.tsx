import { useMedia } from '@/lib/use-media';
import clsx from 'clsx';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { FractionKeys, NumberKeys } from './keys';
import { makeRoom } from './make-room';

/** A phone on its side, where a keypad along the bottom would leave no room for the form. */
const SHORT_AND_WIDE = '(orientation: landscape) and (max-height: 560px)';

/** Long enough for a tap outside to land, and for the next strand's field to take the focus. */
const LINGER_MS = 250;

function wantsKeypad(element: EventTarget | null): element is HTMLInputElement {
  return element instanceof HTMLInputElement && element.matches('[data-keypad][inputmode=none]');
}

function useFocusedInput(): [HTMLInputElement | undefined, () => void] {
  const [input, setInput] = useState<HTMLInputElement>();

  useEffect(() => {
    let focusedAt = 0;
    const open = ({ target, type, timeStamp }: Event): void => {
      if (!wantsKeypad(target)) return;
      if (type === 'focusin') focusedAt = timeStamp;
      // The first key replaces a value that was filled in, wherever the glove landed.
      if (timeStamp - focusedAt < LINGER_MS) target.select();
      setInput(target);
    };
    document.addEventListener('focusin', open);
    document.addEventListener('click', open);
    return () => {
      document.removeEventListener('focusin', open);
      document.removeEventListener('click', open);
    };
  }, []);

  // Polled, because a field that leaves the page gives no event.
  useEffect(() => {
    if (!input) return;
    let misses = 0;
    const timer = setInterval(() => {
      misses = wantsKeypad(document.activeElement) ? 0 : misses + 1;
      if (misses > 1) setInput(undefined);
    }, LINGER_MS / 2);
    return () => clearInterval(timer);
  }, [input]);

  return [input, () => setInput(undefined)];
}

function Dock({ input, onHide }: { input: HTMLInputElement; onHide: () => void }): ReactNode {
  const dock = useRef<HTMLDivElement>(null);
  const isBeside = useMedia(SHORT_AND_WIDE);
  const isPortrait = useMedia('(orientation: portrait)');
  useLayoutEffect(
    () => (dock.current ? makeRoom(input, dock.current, isBeside) : undefined),
    [input, isBeside, isPortrait],
  );
  const isTape = input.dataset.keypad === 'tape';
  return (
    <div
      ref={dock}
      role="group"
      aria-label="Keypad"
      // The field keeps the focus, and so its caret.
      onMouseDown={(event) => event.preventDefault()}
      className={clsx(
        '@container fixed right-0 bottom-0 z-30 touch-manipulation border-edge bg-sunken select-none print:hidden',
        isBeside ? 'top-0 w-[min(24.1rem,50vw)] content-end border-l' : 'left-0 border-t',
      )}
    >
      <div
        className={clsx(
          'ml-auto flex gap-1 py-1 @max-xl:flex-col @xl:gap-4 @xl:p-3',
          isTape ? 'max-w-4xl' : 'max-w-xl',
        )}
      >
        {isTape && <FractionKeys input={input} />}
        <NumberKeys input={input} onHide={onHide} />
      </div>
    </div>
  );
}

/** The one keypad, docked under or beside whichever field asks for it with `useKeypad`. */
export function Keypad(): ReactNode {
  const [input, hide] = useFocusedInput();
  if (!input) return null;
  // Nothing outside an open dialog can be pressed.
  return createPortal(
    <Dock input={input} onHide={hide} />,
    input.closest('dialog') ?? document.body,
  );
}
