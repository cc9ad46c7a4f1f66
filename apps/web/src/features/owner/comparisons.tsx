import { COMPARED_FIELDS } from '@castbook/contracts';
import {
  comparableFieldsOf,
  type Comparison,
  comparisonTestKind,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Table } from '@/ui/table';
import { ForProjectButton } from './for-project-button';

export function CompareButton({
  file,
  record,
}: {
  file: PourFile;
  record: PlantRecord;
}): ReactNode {
  const fields: string[] = comparableFieldsOf(record);
  if (fields.length === 0 || !file.isCurrent(record)) return null;
  return (
    <ForProjectButton
      file={file}
      kind={comparisonTestKind}
      pieceId={pieceIdOf(record)}
      preset={{ recordId: record.id }}
      omit={Object.keys(COMPARED_FIELDS).filter((name) => !fields.includes(name))}
      askTime
      variant="quiet"
      icon={Scale}
      label="Add comparison test"
      title={`Your own test beside: ${titleOf(record, file)}`}
    >
      <p>It is shown beside the plant’s, and changes none of the plant’s verdicts.</p>
    </ForProjectButton>
  );
}

export function Comparisons(props: { file: PourFile; comparisons: Comparison[] }): ReactNode {
  const { file, comparisons } = props;
  const show = useShow();
  const rows = comparisons.flatMap((each) => each.values.map((value) => ({ ...each, ...value })));
  if (rows.length === 0) return null;
  return (
    <Table
      label="Comparison tests"
      rows={rows}
      keyOf={({ record, title }) => `${record.id} ${title}`}
      columns={[
        {
          title: 'Comparison test',
          cell: ({ title, record, plantRecord }) => (
            <>
              <span className="block font-semibold">{title}</span>
              <span className="block text-sm text-muted">
                {plantRecord ? titleOf(plantRecord, file) : 'The plant withdrew its test'} ·{' '}
                {record.author.name}, {show.instant(record.measuredAt)}
              </span>
            </>
          ),
        },
        { title: 'Plant', numeric: true, cell: ({ plant }) => show.value(plant) },
        { title: 'Inspector', numeric: true, cell: ({ owner }) => show.value(owner) },
      ]}
    />
  );
}
