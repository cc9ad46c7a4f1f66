import type { PieceListing } from '@castbook/contracts';
import { type DefinitionDetail, type DefinitionKind, isOfType, kindNamed } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useApi } from '@/data/hooks/use-api';
import type { ControlProps } from './control';
import { Select } from './simple-inputs';

type Chosen = DefinitionDetail | PieceListing | undefined;

export function ReferenceInput(props: ControlProps<'reference'>): ReactNode {
  const { value } = props;
  const kind = kindNamed(props.input.kind) as DefinitionKind;
  const [search, setSearch] = useState('');
  const { data } = useDefinitions(kind, search ? { ...PICKER_QUERY, search } : PICKER_QUERY);
  const offered = data?.items.filter((each) => isOfType(each, props.input.ofType)) ?? [];
  const options = offered.map(({ id, name }): [string, string] => [id, name]);

  // The chosen one may be retired, or beyond the first page.
  const isUnlisted = data && value !== '' && !options.some(([id]) => id === value);
  const chosen = useApi(isUnlisted ? `/${kind.route}/${value}` : undefined).data as Chosen;
  const named = chosen && 'definition' in chosen ? chosen.definition : chosen;
  if (isUnlisted) options.unshift([value, named?.name ?? '…']);

  return (
    <div className="flex flex-col gap-2">
      {(data?.hasMore || search) && (
        <input
          type="search"
          aria-label={`Search ${kind.plural.toLowerCase()}`}
          placeholder="Search"
          className="control"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <Select {...props} options={options} />
    </div>
  );
}
