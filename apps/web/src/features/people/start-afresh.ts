/** Loads the app anew, so that nothing shown to one person or plant is left for the next. */
export function startAfresh(): void {
  location.replace('/');
}
