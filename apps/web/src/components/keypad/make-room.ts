type Styles = [element: HTMLElement, property: string, value: string][];

function roomUnder(dialog: HTMLDialogElement | null, height: number): Styles {
  if (dialog) return [[dialog, 'max-height', `calc(100dvh - ${height}px - 1.5rem)`]];
  return [
    [document.body, 'padding-bottom', `${height + 12}px`],
    [document.body, '--save-inset', `${height}px`],
    [document.documentElement, 'scroll-padding-bottom', `${height + 12}px`],
  ];
}

function roomBeside(dialog: HTMLDialogElement | null, width: number): Styles {
  if (dialog) {
    return [
      [dialog, 'margin-left', '0.5rem'],
      [dialog, 'width', `calc(100% - ${width}px - 1rem)`],
    ];
  }
  return [
    [document.body, 'padding-right', `${width}px`],
    [document.body, '--keypad-width', `${width}px`],
    // For the navigation bar.
    [document.documentElement, 'scroll-padding-bottom', '4rem'],
  ];
}

/** Keeps the page or the dialog clear of the keypad, and the field in view. Gives the undoing. */
export function makeRoom(
  input: HTMLInputElement,
  dock: HTMLElement,
  isBeside: boolean,
): () => void {
  const dialog = input.closest('dialog');
  const styles = isBeside
    ? roomBeside(dialog, dock.offsetWidth)
    : roomUnder(dialog, dock.offsetHeight);
  // A dialog's title stays at its top, and must not cover the field.
  if (dialog) styles.push([dialog, 'scroll-padding-top', '7rem']);
  for (const [element, property, value] of styles) element.style.setProperty(property, value);

  // The verdict is under the fields, so show all of the form if it fits.
  input.form?.scrollIntoView({ block: 'nearest' });
  input.scrollIntoView({ block: 'nearest' });
  return () => styles.forEach(([element, property]) => element.style.removeProperty(property));
}
