import { Definitions, ownSpecificationKind } from '@castbook/records';
import { useMemo } from 'react';
import type { Fetched } from '@/ui/states';
import { useDefinitions } from './definitions';

/** The plant's standing definitions, retired or not, which come with any list of definitions. */
export function usePlantDefinitions(): Fetched<Definitions> {
  const { data, error, refetch } = useDefinitions(ownSpecificationKind, { size: 1 });
  const definitions = useMemo(() => data && new Definitions(data.referenced), [data]);
  return { data: definitions, error, refetch };
}
