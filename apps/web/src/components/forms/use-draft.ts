import { use, useState } from 'react';
import { ActorContext } from '@/data/hooks/session';
import { readLocal, writeLocal } from '@/lib/local';

/**
 * State that survives a reload, for one user, under `name`. Setting undefined drops it.
 * The name is read once: give the component a `key` if it changes.
 */
export function useDraft<Draft>(name?: string): [Draft | undefined, (draft?: Draft) => void] {
  const actor = use(ActorContext);
  const key = name && `draft ${actor?.id} ${name}`;
  const [draft, setDraft] = useState(() => (key ? readLocal<Draft>(key) : undefined));

  const keep = (next?: Draft): void => {
    setDraft(next);
    if (key) writeLocal(key, next);
  };
  return [draft, keep];
}
