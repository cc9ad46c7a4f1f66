import type { ImportColumn } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Folded } from '@/ui/folded';
import { Picker } from './picker';
import { type AnswerProps, headingOptions } from './questions';

const GRID = 'grid grid-cols-1 gap-3 sm:grid-cols-2 lg:grid-cols-3';

/** Which of the file's columns fills each field, and how its first value was read. */
export function ColumnMap({ report, request, answer }: AnswerProps): ReactNode {
  const { columns, headings, sheets, sheet, sheetsRead } = report;
  const matched = columns.filter(({ index }) => index !== undefined);
  const others = columns.filter(({ index }) => index === undefined);
  const hasUnused = headings.some((_heading, at) => !matched.some(({ index }) => index === at));

  const remap = (key: string, value: string): void => {
    // A unit that was given for one column says nothing of another.
    const units = Object.fromEntries(
      Object.entries(request.units ?? {}).filter(([each]) => each !== key),
    );
    answer({ units, columns: { ...request.columns, [key]: value === '' ? null : Number(value) } });
  };
  // The columns may then be in other places, so what was said of them is asked again.
  const leaveOutSheet = (name: string): void => {
    const leftOut = (request.leaveOut ?? []).filter((key) => key.startsWith('sheet:'));
    answer({ columns: {}, units: {}, leaveOut: [...leftOut, `sheet:${name}`] });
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
          value={sheetsRead.length > 1 ? '' : sheet}
          none="All sheets of one layout"
          options={sheets.map((name) => [name, name])}
          onPick={(name) =>
            answer({ sheet: name || undefined, columns: {}, units: {}, leaveOut: [] })
          }
        />
      )}
      {sheetsRead.length > 1 && (
        <div className="flex flex-wrap gap-2">
          {sheetsRead.map((name) => (
            <Button key={name} onClick={() => leaveOutSheet(name)}>
              Leave out {name}
            </Button>
          ))}
        </div>
      )}
      <div className={GRID}>{matched.map(pickerOf)}</div>
      {others.length > 0 && hasUnused && (
        <Folded title="Match other fields">
          <div className={GRID}>{others.map(pickerOf)}</div>
        </Folded>
      )}
    </>
  );
}
