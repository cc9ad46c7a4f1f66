import clsx from 'clsx';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { FractionKeys, NumberKeys } from './keys';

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

/** Keeps the page or the dialog clear of the keypad, and the field in view. Gives the undoing. */
function makeRoom(input: HTMLInputElement, height: number): () => void {
  const dialog = input.closest('dialog');
  const root = document.documentElement;
  if (dialog) dialog.style.maxHeight = `calc(100dvh - ${height}px - 1.5rem)`;
  else document.body.style.paddingBottom = root.style.scrollPaddingBottom = `${height + 12}px`;
  // A dialog's title stays at its top, and must not cover the field.
  dialog?.style.setProperty('scroll-padding-top', '7rem');
  // The verdict is under the fields, so show all of the form if it fits.
  input.form?.scrollIntoView({ block: 'nearest' });
  input.scrollIntoView({ block: 'nearest' });
  return () => {
    dialog?.style.removeProperty('max-height');
    document.body.style.removeProperty('padding-bottom');
    root.style.removeProperty('scroll-padding-bottom');
  };
}

function Dock({ input, onHide }: { input: HTMLInputElement; onHide: () => void }): ReactNode {
  const dock = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const fit = (): (() => void) => makeRoom(input, dock.current?.offsetHeight ?? 0);
    const undo = fit();
    const turning = matchMedia('(orientation: portrait)');
    turning.addEventListener('change', fit);
    return () => {
      turning.removeEventListener('change', fit);
      undo();
    };
  }, [input]);
  const isTape = input.dataset.keypad === 'tape';
  return (
    <div
      ref={dock}
      role="group"
      aria-label="Keypad"
      // The field keeps the focus, and so its caret.
      onMouseDown={(event) => event.preventDefault()}
      className="fixed inset-x-0 bottom-0 z-30 touch-manipulation border-t border-edge bg-sunken py-1 select-none sm:p-3 print:hidden"
    >
      <div
        className={clsx(
          'ml-auto flex gap-1 max-sm:flex-col sm:gap-4',
          isTape ? 'max-w-4xl' : 'max-w-xl',
        )}
      >
        {isTape && <FractionKeys input={input} />}
        <NumberKeys input={input} onHide={onHide} />
      </div>
    </div>
  );
}

/** The one keypad, docked under whichever field asks for it with `useKeypad`. */
export function Keypad(): ReactNode {
  const [input, hide] = useFocusedInput();
  if (!input) return null;
  // Nothing outside an open dialog can be pressed.
  return createPortal(
    <Dock input={input} onHide={hide} />,
    input.closest('dialog') ?? document.body,
  );
}
