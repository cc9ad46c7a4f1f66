import type { Actor, Entry } from '@castbook/contracts';
import type { QueryClient } from '@tanstack/react-query';
import { currentFile } from './current-file';
import { deviceName } from './device';
import { judgeHere, repeatIn } from './judge-here';
import { enqueue } from './outbox';
import { sendWaiting } from './sender';

/**
 * Saves many measurements of one pour on the device, and draws the screens once. If it throws, those
 * before the fault are saved, and saving the same entries again repeats none of them.
 */
export async function saveEntries(
  queries: QueryClient,
  actor: Actor,
  pourId: string,
  entries: Entry[],
): Promise<void> {
  let file = await currentFile(queries, actor, pourId);
  try {
    for (const typed of entries) {
      const entry = { ...typed, pourId, device: deviceName() };
      if (repeatIn(file, entry)) continue;
      const { queued } = judgeHere(file, entry, actor);
      await enqueue(queued);
      file = file.with({ records: queued.drafts });
    }
  } finally {
    await queries.invalidateQueries({ queryKey: ['outbox', 'pour', pourId] });
    void sendWaiting(actor, queries);
  }
}
