import { codeAtEndOf } from './read-code';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface Stroke {
  key: string;
  /** The field that had the focus, and what it held before this key. */
  field?: Field;
  before: string;
}

/** Longer than a scanner pauses, even over Bluetooth. It ends a scan that has no Enter after it. */
const PAUSE_MS = 700;
const MAX_CODE_LENGTH = 300;
const ENDINGS = ['Enter', 'Tab'];

function fieldOf({ target }: KeyboardEvent): Field | undefined {
  const isField = target instanceof Element && target.matches('input, textarea, select');
  return isField ? (target as Field) : undefined;
}

function putBack({ field, before }: Stroke): void {
  if (!field || field.value === before) return;
  // React hears of a change only if it is made through the element's own setter.
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', before, field);
  field.dispatchEvent(new Event('input', { bubbles: true }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/**
 * Hears a scanner that types like a keyboard. A code is known by its text and not by its speed, so
 * ordinary typing is never held back. Once it is whole, it is taken out of any field that it went
 * into, and its Enter submits nothing. Gives the function that stops listening.
 */
export function listenForWedge(onScan: (href: string) => void): () => void {
  let strokes: Stroke[] = [];
  let timer: number | undefined;
  const typed = (): string => strokes.map(({ key }) => key).join('');

  const finish = (): boolean => {
    const code = codeAtEndOf(typed());
    const scanned = code ? strokes.slice(code.start) : [];
    strokes = [];
    if (!code) return false;
    scanned.filter(({ field }, index) => field !== scanned[index - 1]?.field).forEach(putBack);
    onScan(code.href);
    return true;
  };

  const hear = (event: KeyboardEvent): void => {
    // A password manager sends a keydown with no key.
    const { key = '' } = event;
    if (ENDINGS.includes(key) && finish()) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (key.length !== 1) return;

    const field = fieldOf(event);
    // Firefox would start a search of the page at the slash.
    if (!field && key === '/' && typed().includes(':')) event.preventDefault();
    strokes = [...strokes.slice(-MAX_CODE_LENGTH), { key, field, before: field?.value ?? '' }];
    clearTimeout(timer);
    // A slow tablet may run this timer between two keys, so it drops no unfinished code.
    timer = window.setTimeout(() => codeAtEndOf(typed()) && finish(), PAUSE_MS);
  };
  const forget = (): void => {
    strokes = [];
  };

  window.addEventListener('keydown', hear, { capture: true });
  window.addEventListener('pointerdown', forget);
  return () => {
    clearTimeout(timer);
    window.removeEventListener('keydown', hear, { capture: true });
    window.removeEventListener('pointerdown', forget);
  };
}
