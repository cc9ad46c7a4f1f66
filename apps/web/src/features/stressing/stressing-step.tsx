import { VerdictIcon } from '@/components/judgements/verdict';
import { useMay, useShow } from '@/data/hooks/session';
import { JackWarningNotices } from '@/features/trends/jack-warnings';
import { pourHref } from '@/lib/routes';
import { Button, ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { onDemand } from '@/ui/on-demand';
import { Empty } from '@/ui/states';
import {
  bedPatternOf,
  kindNamed,
  lineOf,
  placedAt,
  type PourFile,
  proposeSheets,
  proposeTendonSheets,
  type Receipt,
  type StrandGroup,
  strandGroupsOf,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { AddSheetButton } from './add-sheet';
import { GroupCard } from './group-card';
import { keyOfProposal, ProposedSheet } from './proposed-sheet';
import { SheetCard } from './sheet-card';

const History = onDemand(async () => (await import('@/features/history/history')).History);

const TAB = 'aria-pressed:border-accent aria-pressed:bg-accent-wash';

function unreadIn({ strands }: StrandGroup): number {
  return strands.filter(({ reading }) => !reading).length;
}

export function titleOfGroup(
  file: PourFile,
  { name = '', pieceId }: { name?: string; pieceId?: string },
): string {
  return pieceId ? `${name}, ${file.definitions.withId(pieceId)?.name}` : name;
}

function StressingHistory({ file }: { file: PourFile }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const records = file.records.filter((record) => {
    const kind = kindNamed(record.kind);
    return kind.scope === 'pour' && kind.step === 'stressing';
  });
  if (records.length === 0) return null;
  const toggle = (
    <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {isOpen ? 'Hide' : 'Show'} every entry
    </Button>
  );
  return (
    <Card title="History" actions={toggle}>
      {isOpen && <History file={file} records={records} />}
    </Card>
  );
}

function NothingToStress({ file }: { file: PourFile }): ReactNode {
  if (lineOf(file).length === 0) return <Empty title="No pieces are on this pour yet" />;
  if (bedPatternOf(file)) return <Empty title="No stressing sheet yet" />;
  if (lineOf(file).some(({ mark }) => mark.data.tendons?.length)) {
    return (
      <Empty title="No tendon is stressed yet">
        Their sheets are proposed once the concrete is placed.
      </Empty>
    );
  }
  return <Empty title="No strands to stress">The marks on this pour show none.</Empty>;
}

/** A pour's groups, one at a time. Strands that have no sheet yet come with one proposed. */
export function StressingStep({ file }: { file: PourFile }): ReactNode {
  const { units } = useShow();
  const mayMeasure = useMay('measure');
  const groups = strandGroupsOf(file);
  const proposals = mayMeasure ? [...proposeSheets(file, units), ...proposeTendonSheets(file)] : [];
  const waiting = groups.find((each) => unreadIn(each) > 0)?.id ?? proposals.map(keyOfProposal)[0];
  const [chosen, choose] = useState(waiting);

  const keys = [...groups.map(({ id }) => id), ...proposals.map(keyOfProposal)];
  const shown = keys.find((key) => key === chosen) ?? waiting ?? keys[0];
  const group = groups.find(({ id }) => id === shown);
  const proposal = proposals.find((each) => keyOfProposal(each) === shown);
  const onSaved = ({ record }: Receipt): void => choose(record.id);

  const next = waiting ? (
    <Button variant="primary" onClick={() => choose(waiting)}>
      Go on to the next group
    </Button>
  ) : (
    !placedAt(file) && (
      <ButtonLink variant="primary" href={pourHref(file.id, 'pre-pour')}>
        Go on to pre-pour
      </ButtonLink>
    )
  );

  return (
    <>
      <JackWarningNotices jackIds={[group?.sheet.body.data.jackId ?? proposal?.jackId]} />
      <div role="group" aria-label="Strand groups" className="flex flex-wrap gap-2">
        {groups.map((each) => (
          <Button
            key={each.id}
            className={TAB}
            aria-pressed={each === group}
            onClick={() => choose(each.id)}
          >
            <VerdictIcon verdict={each.verdict} />
            {titleOfGroup(file, each)}
            <span className="font-normal figure">
              {each.strands.length - unreadIn(each)} of {each.strands.length}
            </span>
          </Button>
        ))}
        {proposals.map((each) => (
          <Button
            key={keyOfProposal(each)}
            className={TAB}
            aria-pressed={each === proposal}
            onClick={() => choose(keyOfProposal(each))}
          >
            {titleOfGroup(file, each)} <span className="font-normal">no sheet yet</span>
          </Button>
        ))}
        {mayMeasure && <AddSheetButton {...{ file, onSaved }} />}
      </div>
      {proposal && <ProposedSheet key={shown} {...{ file, proposal, onSaved }} />}
      {group && <GroupCard key={group.id} {...{ file, group, next }} onChanged={choose} />}
      {group && <SheetCard {...{ file, group }} />}
      {keys.length === 0 && <NothingToStress file={file} />}
      <StressingHistory file={file} />
    </>
  );
}
