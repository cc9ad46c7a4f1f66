import { apiUrl } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useApi } from '@/data/hooks/use-api';
import { projectHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { FileLink } from '@/components/file-link';
import { ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty, Loaded } from '@/ui/states';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { type Project, projectKind } from '@castbook/records';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';

function bundleLink({ id, name }: Project): ReactNode {
  return (
    <FileLink
      href={apiUrl(`/projects/${id}/bundle`)}
      icon={Download}
      aria-label={`Bundle of ${name}`}
    >
      Bundle
    </FileLink>
  );
}

const COLUMNS: Column<Project>[] = [
  {
    title: 'Project',
    cell: ({ id, name }) => <TextLink href={projectHref(id, 'audit')}>{name}</TextLink>,
  },
  { title: 'Name', minor: true, cell: ({ data }) => data.name },
  { title: 'Bundle', untitled: true, cell: bundleLink },
];

export function ProjectBundles(): ReactNode {
  const list = useListState();
  return (
    <Card title="Projects">
      <ListControls>
        <SearchBox list={list} label="Search projects" />
      </ListControls>
      <PagedTable
        label="Projects"
        columns={COLUMNS}
        list={list}
        query={useDefinitions(projectKind, list.query)}
        empty={<Empty title="No projects here" />}
      />
    </Card>
  );
}

export function HowToVerify(): ReactNode {
  return (
    <Card title="Verifying a bundle">
      <p>
        A bundle is one zip with a project&apos;s whole record. Open <b>verify.html</b> from inside
        it, or run <code>castbook verify</code>. Keep each bundle: an earlier one proves that
        nothing was rewritten since.
      </p>
      <Loaded query={useApi('/signing-key')}>
        {({ fingerprint }) => (
          <p>
            <span className="block eyebrow">This plant&apos;s key</span>
            <code className="text-lg font-semibold">{fingerprint}</code>
          </p>
        )}
      </Loaded>
    </Card>
  );
}
