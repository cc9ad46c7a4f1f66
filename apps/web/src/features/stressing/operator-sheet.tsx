import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { Card } from '@/ui/card';
import { Facts } from '@/ui/figures';
import { STRAND_SIZES, STRESSING_METHODS } from '@castbook/engine';
import {
  curveAt,
  numbersToSample,
  planOf,
  type PourFile,
  type StrandGroup,
} from '@castbook/records';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { GroupWarnings } from './group-card';
import { nameOfStrand } from './strand-panel';
import { titleOfGroup } from './stressing-step';
import { onTape, Targets } from './targets';

/** One group's page for the jack operator, with a line to write on for each strand. */
export function OperatorSheet({ file, group }: { file: PourFile; group: StrandGroup }): ReactNode {
  const show = useShow();
  const at = useNow();
  const { sheet, worked, strands } = group;
  const { method, size, jackId, packId, tapeAfterSeating } = sheet.body.data;
  const nameOf = (id = ''): string => file.definitions.withId(id)?.name ?? 'Not tracked';
  const sampled = numbersToSample(file, group);

  return (
    <Card
      title={titleOfGroup(file, group)}
      actions={`Pour ${planOf(file).name}`}
      className="not-last:break-after-page print:border-0 print:p-0"
    >
      <Targets worked={worked} curve={curveAt(file, sheet, at)} />
      <GroupWarnings {...{ file, group, at }} />
      <Facts
        facts={[
          { label: 'Method', value: STRESSING_METHODS[method] },
          {
            label: 'Strand',
            value: STRAND_SIZES[size][show.units === 'si' ? 'metricTitle' : 'title'],
          },
          { label: 'Jack', value: nameOf(jackId) },
          { label: 'Pack', value: nameOf(packId) },
          tapeAfterSeating
            ? {
                label: 'Elongation before lock-off',
                value: onTape(show, worked.values.grossElongation),
              }
            : {
                label: 'Elongation after lock-off',
                value: onTape(show, worked.values.netElongation),
              },
          { label: 'Sheet of', value: `${show.instant(sheet.receivedAt)}, ${sheet.author.name}` },
        ]}
      />
      <p>
        {tapeAfterSeating
          ? 'Read the gauge before lock-off, and the tape after seating.'
          : 'Read the gauge and the tape before lock-off.'}{' '}
        A bold line needs its elongation.
      </p>
      <ol className="gap-8 sm:columns-2 print:columns-2">
        {strands.map(({ number, reading }) => {
          const { force, gaugePressure, elongation } = reading?.body.data ?? {};
          const gauge = gaugePressure
            ? show.amount(gaugePressure.value, 'psi')
            : force && show.amount(force.value, 'kip');
          return (
            <li
              key={number}
              className={clsx(
                'grid break-inside-avoid grid-cols-3 border-b border-edge pt-1.5 text-sm',
                sampled.includes(number) && 'font-extrabold',
              )}
            >
              <span>{nameOfStrand(group, number)}</span>
              <span>Gauge {gauge}</span>
              <span>Tape {elongation && show.amount(elongation.value, 'in')}</span>
            </li>
          );
        })}
      </ol>
      <p className="border-b border-edge pt-4">Jack operator, and date</p>
    </Card>
  );
}
