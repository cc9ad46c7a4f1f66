import { fieldsOf } from '@castbook/contracts';
import {
  type Definition,
  type DefinitionKind,
  Definitions,
  describeFields,
} from '@castbook/records';
import type { ReactNode } from 'react';
import type * as z from 'zod/mini';
import { EntryButton } from '@/components/forms/entry-form';
import type { Values } from '@/components/forms/values';
import { useDefinitions } from '@/data/hooks/definitions';
import { type Show, useShow } from '@/data/hooks/session';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { ImportButton } from '@/features/spreadsheets/import-button';
import { IMPORTS_BY_KIND } from '@/features/spreadsheets/words';
import { Card } from '@/ui/card';
import { Filter, ListControls, Pager, SearchBox, useListState } from '@/ui/list-controls';
import { Empty, Loaded } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { ReviseButton, RevisionsButton } from './revise-button';

interface DefinitionListProps<Schema extends z.ZodMiniType> {
  kind: DefinitionKind<Schema>;
  /** After the name: the name of a field, or a column of the screen's own. */
  columns: (string | Column<Definition<z.output<Schema>>>)[];
  projectId?: string;
  initial?: Values;
  /** For a kind with a page of its own, which then takes the place of the edit buttons. */
  hrefOf?: (id: string) => string;
  /** In place of the usual button that adds one. */
  actions?: ReactNode;
  /** What to say when there is none yet. */
  children?: ReactNode;
}

function fieldColumn(
  kind: DefinitionKind,
  name: string,
  named: Definitions,
  show: Show,
): Column<Definition> {
  const fields = fieldsOf(kind.schema).filter((field) => field.name === name);
  return {
    title: fields[0]?.title ?? name,
    minor: true,
    cell: ({ data }) => show.phrase(describeFields(fields, data, named)[0]?.value ?? ['—']),
  };
}

/** Lists, searches, adds and revises the definitions of one kind. */
export function DefinitionList<Schema extends z.ZodMiniType>(
  props: DefinitionListProps<Schema>,
): ReactNode {
  const { kind, columns, projectId, initial, hrefOf, actions, children } = props;
  const show = useShow();
  const list = useListState();
  const query = useDefinitions(kind, { ...list.query, projectId });
  const [one, many] = [kind.title.toLowerCase(), kind.plural.toLowerCase()];

  const nameColumn: Column<Definition> = {
    title: kind.title,
    cell: ({ id, name }) =>
      hrefOf ? <TextLink href={hrefOf(id)}>{name}</TextLink> : <b>{name}</b>,
  };
  const editColumn: Column<Definition> = {
    title: 'Actions',
    untitled: true,
    cell: (definition) => (
      <span className="inline-flex">
        <ReviseButton {...{ kind, definition }} omit={['projectId']} />
        <RevisionsButton {...{ kind, definition }} />
      </span>
    ),
  };
  const importName = IMPORTS_BY_KIND[kind.name];
  const preset = projectId ? { projectId } : undefined;

  return (
    <Card>
      <ListControls>
        <SearchBox list={list} label={`Search ${many}`} />
        <Filter
          list={list}
          name="retired"
          label="In use or retired"
          all="In use"
          options={{ true: 'Retired' }}
        />
        <ExportButton list={`definitions/${kind.name}`} query={{ ...list.query, projectId }} />
        {importName && <ImportButton name={importName} projectId={projectId} />}
        {actions ?? (
          <EntryButton {...{ kind, preset, initial }} variant="primary" label={`Add ${one}`} />
        )}
      </ListControls>
      <Loaded query={query}>
        {(page) => {
          if (page.items.length === 0) return <Empty title={`No ${many} here`}>{children}</Empty>;
          const named = new Definitions(page.referenced);
          const middle = columns.map((each) =>
            typeof each === 'string' ? fieldColumn(kind, each, named, show) : each,
          );
          const all = [nameColumn, ...middle, ...(hrefOf ? [] : [editColumn])];
          return (
            <>
              <Table label={kind.plural} rows={page.items} columns={all} keyOf={({ id }) => id} />
              <Pager list={list} page={page} />
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}
