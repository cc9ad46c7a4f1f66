import { byHandKind, nonconformanceKind, type Receipt } from '@castbook/records';
import { Plus } from 'lucide-react';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { usePourFile } from '@/data/hooks/pour-file';
import { useMay } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { nonconformanceHref } from '@/lib/routes';
import { DialogButton } from '@/ui/dialog';
import { Filter, ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { Loaded } from '@/ui/states';
import { RAISE_TITLE, RaiseForm } from './raise';

function RaiseOnAnyPour(): ReactNode {
  const list = useListState();
  const { search, pourId } = list.query;
  const pours = useApi('/pours', { search });
  const fileQuery = usePourFile(pourId || undefined);
  const router = useRouter();
  const open = ({ consequences }: Receipt): void => {
    const opened = consequences.find(({ kind }) => kind === nonconformanceKind.name);
    if (opened && pourId) router.push(nonconformanceHref(pourId, opened.id));
  };
  return (
    <>
      <Loaded query={pours}>
        {({ items }) => {
          const options = Object.fromEntries(
            items.map(({ id, name, bed }) => [id, `${name} · ${bed}`]),
          );
          return (
            <ListControls>
              <Filter
                list={list}
                name="pourId"
                label="Pour"
                all="Choose a pour…"
                options={options}
              />
              <SearchBox list={list} label="Search pours" />
            </ListControls>
          );
        }}
      </Loaded>
      {pourId && (
        <Loaded query={fileQuery}>
          {(file) => <RaiseForm key={file.id} file={file} onSaved={open} />}
        </Loaded>
      )}
    </>
  );
}

export function RaiseFromQueueButton(): ReactNode {
  if (!useMay(byHandKind.permission)) return null;
  return (
    <DialogButton icon={Plus} label="Raise NC" title={RAISE_TITLE}>
      {() => <RaiseOnAnyPour />}
    </DialogButton>
  );
}
