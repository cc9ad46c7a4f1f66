import { useDefinitions } from '@/data/hooks/definitions';
import { useShow } from '@/data/hooks/session';
import { RevisionsButton } from '@/features/definitions/revise-button';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Folded } from '@/ui/folded';
import { Loaded } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import {
  type Definitions,
  isWaiting,
  type LabKind,
  originalIdOf,
  type PlantRecord,
  type Stockpile,
} from '@castbook/records';
import { CloudUpload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { OpenTestButton } from './test-dialog';

const ROWS_AT_A_TIME = 10;

function TakenBack({ kind, stockpile }: { kind: LabKind; stockpile: Stockpile }): ReactNode {
  return (
    <Loaded query={useDefinitions(kind, { retired: true, size: 500 })}>
      {({ items }) => {
        const tests = items.filter(
          ({ data }) => (data as { stockpileId: string }).stockpileId === stockpile.id,
        );
        if (tests.length === 0) return <p className="text-muted">None has been taken back.</p>;
        return tests.map((definition, index) => (
          <p key={definition.id} className="flex items-center justify-between gap-2">
            {kind.title} {index + 1}
            <RevisionsButton {...{ kind, definition }} />
          </p>
        ));
      }}
    </Loaded>
  );
}

interface TestListProps<Test extends PlantRecord> {
  kind: LabKind;
  tests: Test[];
  /** Between the time and the button that opens each test. */
  columns: Column<Test>[];
  stockpile: Stockpile;
  definitions: Definitions;
}

export function TestList<Test extends PlantRecord>(props: TestListProps<Test>): ReactNode {
  const { kind, tests, columns, stockpile, definitions } = props;
  const show = useShow();
  const [count, setCount] = useState(ROWS_AT_A_TIME);
  const time: Column<Test> = {
    title: 'Tested',
    cell: (test) => (
      <>
        {show.instant(test.measuredAt)} {test.body.corrects && <Badge>Corrected</Badge>}
        {isWaiting(test) && <Badge icon={CloudUpload}>Not sent yet</Badge>}
      </>
    ),
  };
  const open: Column<Test> = {
    title: 'Actions',
    untitled: true,
    cell: (record) => <OpenTestButton {...{ kind, record, stockpile, definitions }} />,
  };
  return (
    <>
      {tests.length === 0 ? (
        <p className="text-muted">This stockpile has no {kind.plural.toLowerCase()} yet.</p>
      ) : (
        <Table
          label={kind.plural}
          rows={tests.slice(0, count)}
          columns={[time, ...columns, open]}
          keyOf={originalIdOf}
        />
      )}
      {tests.length > count && (
        <Button onClick={() => setCount(count + ROWS_AT_A_TIME)}>Show earlier tests</Button>
      )}
      <Folded title={`${kind.plural} taken back`}>
        <TakenBack kind={kind} stockpile={stockpile} />
      </Folded>
    </>
  );
}
