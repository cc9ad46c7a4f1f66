import { useActor } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { readLocal, writeLocal } from '@/lib/local';
import { byPieceName } from '@castbook/records';
import { useEffect } from 'react';

const MAX_REMEMBERED = 40;

interface Locations {
  locations: string[];
  remember: (location: string) => void;
}

/** The locations in use, and those used before. The device keeps them, for a yard with no Wi-Fi. */
export function useLocations(): Locations {
  const key = `castbook yard locations ${useActor().plant.id}`;
  const inUse = useApi('/yard/locations').data;
  useEffect(() => {
    if (inUse) writeLocal(`${key} in use`, inUse);
  }, [key, inUse]);

  const usedHere = readLocal<string[]>(key) ?? [];
  const all = new Set([...(inUse ?? readLocal<string[]>(`${key} in use`) ?? []), ...usedHere]);
  return {
    locations: [...all].sort(byPieceName),
    remember(location) {
      writeLocal(key, [...new Set([location, ...usedHere])].slice(0, MAX_REMEMBERED));
    },
  };
}
