import { PourFile, type PourFileData } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import type { Fetched } from '@/ui/states';
import { get } from './api';

/** Every screen about a pour or one of its pieces is drawn from this. */
export function usePourFile(pourId: string | undefined): Fetched<PourFile> {
  return useQuery({
    queryKey: ['pour', pourId],
    queryFn: async () => PourFile.from(await get<PourFileData>(`/pours/${pourId}`)),
    enabled: pourId !== undefined,
    structuralSharing: false,
  });
}
