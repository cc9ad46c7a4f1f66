type Change = (text: string) => string;

function write(input: HTMLInputElement, head: string, tail: string): void {
  // React hears of a change only if it is made through the element's own setter.
  Reflect.set(HTMLInputElement.prototype, 'value', head + tail, input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  input.setSelectionRange(head.length, head.length);
}

/** Types at the caret, over whatever is selected. */
export function type(input: HTMLInputElement, change: Change): void {
  const { value, selectionStart, selectionEnd } = input;
  const head = value.slice(0, selectionStart ?? value.length);
  write(input, change(head), value.slice(selectionEnd ?? value.length));
}

/** Changes the value as a whole, wherever the caret is. */
export function amend(input: HTMLInputElement, change: Change): void {
  write(input, change(input.value), '');
}

export function hasSelection(input: HTMLInputElement): boolean {
  return input.selectionStart !== input.selectionEnd;
}

/** Goes to the form's next field, and from the last to the first. */
export function focusNext(input: HTMLInputElement): void {
  const scope = input.form ?? input.closest('dialog') ?? document.body;
  const all = scope.querySelectorAll<HTMLElement>(':is(input, select, textarea):enabled');
  const fields = Array.from(all).filter(
    (field) => field.offsetParent !== null && !field.closest('details:not([open])'),
  );
  fields[(fields.indexOf(input) + 1) % fields.length]?.focus();
}

/** Does what Enter does. */
export function submit(input: HTMLInputElement): void {
  const enter = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true });
  if (input.dispatchEvent(enter)) input.form?.requestSubmit();
}

/** Hands the field to the device's own keyboard, for a unit or a 32nd, until it is left. */
export function handToKeyboard(input: HTMLInputElement): void {
  input.blur();
  input.inputMode = 'text';
  input.focus();
  input.addEventListener('blur', () => input.setAttribute('inputmode', 'none'), { once: true });
}
