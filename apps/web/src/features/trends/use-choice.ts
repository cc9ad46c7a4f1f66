import { useChangingQuery } from '@/lib/address';

/** A choice kept in the address, so that it is still there on coming back from a record. */
export function useChoice(name: string): [string | undefined, (value: string) => void] {
  const [query, replaceAddress] = useChangingQuery();
  const chosen = query.get(name) ?? undefined;
  const choose = (value: string): void => {
    const address = new URLSearchParams(location.search);
    address.set(name, value);
    replaceAddress(`${location.pathname}?${address}`);
  };
  return [chosen, choose];
}

export interface Choice<Key extends string> {
  options: Record<Key, string>;
  value: Key;
  onChange: (value: Key) => void;
}

/** The props of a `ToggleGroup`. */
export function useOneOf<Key extends string>(
  name: string,
  options: Record<Key, string>,
  usual: NoInfer<Key>,
): Choice<Key> {
  const [chosen = usual, onChange] = useChoice(name);
  return { options, value: Object.hasOwn(options, chosen) ? (chosen as Key) : usual, onChange };
}

const PERIODS = { '30': '30 days', '90': '90 days', '365': 'A year', '1096': '3 years' };

export function usePeriod(): Choice<keyof typeof PERIODS> {
  return useOneOf('days', PERIODS, '90');
}
