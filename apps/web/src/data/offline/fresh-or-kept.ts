import { Problem } from '@castbook/contracts';
import type { QueryFunctionContext } from '@tanstack/react-query';
import { isReachable, isUnreachable } from '@/data/api/request';

const SLOW_MS = 2000;

/** The server's answer, or the tablet's copy of it. The copy also stands in while the server is slow. */
export async function freshOrKept<Data>(
  { client, queryKey }: Pick<QueryFunctionContext, 'client' | 'queryKey'>,
  fresh: () => Promise<Data>,
  kept: () => Promise<Data | undefined>,
): Promise<Data> {
  let isAnswered = false;
  const standIn = async (): Promise<void> => {
    if (client.getQueryData(queryKey) !== undefined) return;
    const copy = await kept();
    if (!isAnswered && copy !== undefined) client.setQueryData(queryKey, copy);
  };
  const timer = setTimeout(() => void standIn(), isReachable.get() ? SLOW_MS : 0);
  try {
    return await fresh();
  } catch (error) {
    if (!isUnreachable(error)) throw error;
    const copy = await kept();
    if (copy !== undefined) return copy;
    throw new Problem(
      'unavailable',
      'This is not on the device, and the server cannot be reached.',
    );
  } finally {
    isAnswered = true;
    clearTimeout(timer);
  }
}
