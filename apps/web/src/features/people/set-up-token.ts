const KEY = 'set-up link';

/** The set-up link's token is kept while the sample is explored, to lead back to it. */
export const setUpToken = {
  read: (): string => localStorage.getItem(KEY) ?? '',
  keep: (token: string): void => localStorage.setItem(KEY, token),
  drop: (): void => localStorage.removeItem(KEY),
};
