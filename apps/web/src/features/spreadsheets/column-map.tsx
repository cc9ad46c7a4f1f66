import type { ImportColumn } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { Folded } from '@/ui/folded';
import { Picker } from './picker';
import { type AnswerProps, headingOptions } from './questions';

const GRID = 'grid grid-cols-1 gap-3 sm:grid-cols-2 lg:grid-cols-3';

/** Which of the file's columns fills each field, and how its first value was read. */
export function ColumnMap({ report, request, answer }: AnswerProps): ReactNode {
  const { columns, headings, sheets, sheet } = report;
  const matched = columns.filter(({ index }) => index !== undefined);
  const others = columns.filter(({ index }) => index === undefined);
  const unused = headings.filter(
    (heading, at) => heading && !matched.some(({ index }) => index === at),
  );

  const remap = (key: string, value: string): void => {
    // A unit that was given for one column says nothing of another.
    const units = Object.fromEntries(
      Object.entries(request.units ?? {}).filter(([each]) => each !== key),
    );
    answer({ units, columns: { ...request.columns, [key]: value === '' ? null : Number(value) } });
  };
  const pickerOf = ({ key, title, index, example }: ImportColumn): ReactNode => (
    <Picker
      key={key}
      label={title}
      value={index?.toString()}
      none="Left out"
      options={headingOptions(report)}
      note={example && `Read as ${example}`}
      onPick={(value) => remap(key, value)}
    />
  );

  return (
    <>
      {sheets.length > 1 && (
        <Picker
          label="Sheet"
          value={sheet}
          options={sheets.map((name) => [name, name])}
          onPick={(name) => answer({ sheet: name, columns: {}, units: {} })}
        />
      )}
      <div className={GRID}>{matched.map(pickerOf)}</div>
      {unused.length > 0 && (
        <p className="text-sm text-muted">Columns left out: {unused.join(' · ')}</p>
      )}
      {others.length > 0 && unused.length > 0 && (
        <Folded title="Match other fields">
          <div className={GRID}>{others.map(pickerOf)}</div>
        </Folded>
      )}
    </>
  );
}
