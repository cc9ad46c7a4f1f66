import type { DefinitionDetail, DefinitionKind, DefinitionPage } from '@castbook/records';
import type { UseQueryResult } from '@tanstack/react-query';
import type * as z from 'zod/mini';
import type { Query } from '@/data/api/client';
import { noteDefinitions } from '@/data/offline/seen-definitions';
import { useApi } from './use-api';

export function useDefinitions<Schema extends z.ZodMiniType>(
  kind: DefinitionKind<Schema>,
  query?: Query,
): UseQueryResult<DefinitionPage<z.output<Schema>>> {
  const result = useApi(`/${kind.route}`, query) as UseQueryResult<
    DefinitionPage<z.output<Schema>>
  >;
  noteDefinitions(result.data?.referenced);
  noteDefinitions(result.data?.items.filter((item) => 'data' in item));
  return result;
}

export function useDefinition<Schema extends z.ZodMiniType>(
  kind: DefinitionKind<Schema>,
  id: string | undefined,
): UseQueryResult<DefinitionDetail<z.output<Schema>>> {
  const path = `/${kind.route}/${id}`;
  return useApi(id ? path : undefined) as UseQueryResult<DefinitionDetail<z.output<Schema>>>;
}
