import { use, useState } from 'react';
import { ActorContext } from '@/data/session';

function stored<Draft>(key: string | undefined): Draft | undefined {
  try {
    return key ? (JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * State that survives a reload, for one user, under `name`. Setting undefined drops it.
 * The name is read once: give the component a `key` if it changes.
 */
export function useDraft<Draft>(name?: string): [Draft | undefined, (draft?: Draft) => void] {
  const actor = use(ActorContext);
  const key = name && `draft ${actor?.id} ${name}`;
  const [draft, setDraft] = useState(() => stored<Draft>(key));

  const keep = (next?: Draft): void => {
    setDraft(next);
    try {
      if (key && next === undefined) localStorage.removeItem(key);
      else if (key) localStorage.setItem(key, JSON.stringify(next));
    } catch {
      // With storage full the form still works, and nothing here was shown as saved.
    }
  };
  return [draft, keep];
}
