import {
  definitionIdsIn,
  type Definition,
  type DefinitionDetail,
  type DefinitionKind,
  type DefinitionPage,
  type PourFile,
} from '@castbook/records';
import type { UseQueryResult } from '@tanstack/react-query';
import type * as z from 'zod/mini';
import type { Query } from './api';
import { useApi } from './use-api';

/** Every definition that a screen has been shown, so an entry that picks one can be judged at once. */
const seen = new Map<string, Definition>();

export function noteDefinitions(definitions: Definition[] = []): void {
  definitions.forEach((definition) => seen.set(definition.id, definition));
}

/** The file, with the definitions that an entry names and the file lacks. */
export function withWhatIsNamed(file: PourFile, entry: { kind: string; data: unknown }): PourFile {
  const named = definitionIdsIn([entry]).filter((id) => !file.definitions.withId(id));
  const definitions = named.flatMap((id) => seen.get(id) ?? []);
  if (definitions.length === 0) return file;
  return definitions.reduce(withWhatIsNamed, file.with({ definitions }));
}

export function useDefinitions<Schema extends z.ZodMiniType>(
  kind: DefinitionKind<Schema>,
  query?: Query,
): UseQueryResult<DefinitionPage<z.output<Schema>>> {
  const result = useApi<DefinitionPage<z.output<Schema>>>(`/${kind.route}`, query);
  noteDefinitions(result.data?.referenced);
  noteDefinitions(result.data?.items.filter((item) => 'data' in item));
  return result;
}

export function useDefinition<Schema extends z.ZodMiniType>(
  kind: DefinitionKind<Schema>,
  id: string | undefined,
): UseQueryResult<DefinitionDetail<z.output<Schema>>> {
  return useApi(id ? `/${kind.route}/${id}` : undefined);
}
