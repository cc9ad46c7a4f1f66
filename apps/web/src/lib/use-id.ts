import { useSearchParams } from './address';

/** An id from the address. One that is missing or malformed becomes one that is not found. */
export function useIdInAddress(name = 'id'): string {
  const id = useSearchParams().get(name) ?? '';
  return /^[0-9a-f-]{36}$/i.test(id) ? id : '00000000-0000-0000-0000-000000000000';
}
