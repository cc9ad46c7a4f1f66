import { Definitions, ownSpecificationKind } from '@castbook/records';
import { useMemo } from 'react';
import { useDefinitions } from '@/data/definitions';
import type { Fetched } from '@/ui/states';

/** The plant's standing definitions, retired or not, which come with any list of definitions. */
export function usePlantDefinitions(): Fetched<Definitions> {
  const { data, error, refetch } = useDefinitions(ownSpecificationKind, { size: 1 });
  const definitions = useMemo(() => data && new Definitions(data.referenced), [data]);
  return { data: definitions, error, refetch };
}
