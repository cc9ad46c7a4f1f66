import { Watched } from '@/lib/watched';
import type { Permission } from '@castbook/contracts';
import { useEffect } from 'react';

/** The permissions for want of which the screen leaves something out, once for each such place. */
export const withheld = new Watched<Permission[]>([]);

export function useWithheld(permission: Permission | undefined): void {
  useEffect(() => {
    if (!permission) return;
    withheld.set([...withheld.get(), permission]);
    return () => withheld.set(withheld.get().toSpliced(withheld.get().indexOf(permission), 1));
  }, [permission]);
}
