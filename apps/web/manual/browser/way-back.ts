const KEY = 'manual-opened-from';

export function rememberWayBack(address: string): void {
  sessionStorage.setItem(KEY, address);
}

/** The screen that the reader came from, since a home-screen app has no Back button. */
export function wayBack(): string {
  const address = sessionStorage.getItem(KEY);
  return address?.startsWith('/') ? location.origin + address : '/';
}
