import { IMPORT_NAMES, IMPORT_PERMISSIONS, importNameSchema, may } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { useActor, useMay } from '@/data/hooks/session';
import { Card, Columns } from '@/ui/card';
import { FormatLinks } from './format-links';
import { ImportButton } from './import-button';
import { PastImports } from './past-imports';
import { IMPORT_WORDS } from './words';

const LISTS = {
  pours: 'Pours',
  pieces: 'Pieces',
  'definitions/mark': 'Marks',
  nonconformances: 'Nonconformances',
};
const PLANT_LISTS = { ...LISTS, 'break-history': 'Imported break history' };

function ImportCard(): ReactNode {
  const { role } = useActor();
  const names = importNameSchema.options.filter((name) => may(role, IMPORT_PERMISSIONS[name]));
  return (
    <Card title="Import">
      <ul className="divide-y">
        {names.map((name) => (
          <li
            key={name}
            className="flex items-center justify-between gap-4 py-3 first:pt-0 last:pb-0"
          >
            <div>
              <h3 className="font-bold">{IMPORT_NAMES[name]}</h3>
              <p className="text-sm text-muted">{IMPORT_WORDS[name].about}</p>
            </div>
            <span className="shrink-0">
              <ImportButton name={name} />
            </span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function SpreadsheetsScreen(): ReactNode {
  const isStaff = useMay('read-plant');
  return (
    <>
      <Columns>
        {isStaff && <ImportCard />}
        <Card title="Export">
          <p className="text-muted">
            These are whole lists. The Export button on any list keeps its filters.
          </p>
          <ul className="divide-y">
            {Object.entries(isStaff ? PLANT_LISTS : LISTS).map(([list, title]) => (
              <li key={list} className="flex flex-wrap items-center justify-between gap-x-4 py-1">
                <b>{title}</b>
                <FormatLinks of={title} path={`/exports/${list}`} />
              </li>
            ))}
          </ul>
        </Card>
      </Columns>
      {isStaff && <PastImports />}
    </>
  );
}
