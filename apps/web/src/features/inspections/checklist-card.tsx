import { CHECKLIST_STAGE_NAMES, type ChecklistStage } from '@castbook/contracts';
import { ANSWER_NAMES, worstOf } from '@castbook/engine';
import { checklistOf, isRejected, lineOf, type LinePiece, type PourFile } from '@castbook/records';
import { RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { VerdictBadge, VerdictIcon } from '@/components/judgements/verdict';
import { useMay } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Toggles } from '@/ui/toggles';
import { ChecklistForm } from './checklist-form';
import { type PieceItems, questionsOfRound, type RoundQuestion } from './checklist-round';

function answersInWords({ askedOf }: RoundQuestion): string {
  const words = askedOf.map(({ item: { answer, note } }) =>
    [answer ? ANSWER_NAMES[answer] : 'Not answered', note].filter(Boolean).join(': '),
  );
  if (new Set(words).size === 1) return words[0] ?? '';
  return askedOf.map(({ piece }, index) => `${piece.name} ${words[index]}`).join(' · ');
}

function Answers({ pieces }: { pieces: PieceItems[] }): ReactNode {
  return (
    <ul className="flex flex-col gap-2">
      {questionsOfRound(pieces).map((asked) => (
        <li key={asked.question} className="flex gap-2">
          <VerdictIcon verdict={worstOf(asked.askedOf.map(({ item }) => item.verdict))} />
          <span className="flex-1">{asked.question}</span>
          <span className="max-w-1/2 text-right text-muted">{answersInWords(asked)}</span>
        </li>
      ))}
    </ul>
  );
}

interface ChecklistCardProps {
  file: PourFile;
  stage: ChecklistStage;
  /** The piece whose screen this is. The rest of its line can be added to a round. */
  piece?: LinePiece;
}

export function ChecklistCard({ file, stage, piece }: ChecklistCardProps): ReactNode {
  const mayAnswer = useMay('measure');
  const [pickedIds, setPickedIds] = useState<string[]>();
  const [isAgain, setAgain] = useState(false);

  const line = lineOf(file)
    .filter(({ id }) => id === piece?.id || !isRejected(file, id))
    .map((each) => ({ piece: each, ...checklistOf(file, each.id, stage) }));
  const shown = line.filter((each) => !piece || each.piece.id === piece.id);
  const open = shown.filter(({ verdict }) => isAgain || verdict !== 'pass');
  const chosenIds = pickedIds ?? open.map((each) => each.piece.id);
  const round = line
    .filter((each) => chosenIds.includes(each.piece.id))
    .map(({ items, ...each }) => {
      const isWhole = isAgain || each.verdict === 'pass';
      return { ...each, items: items.filter(({ verdict }) => isWhole || verdict !== 'pass') };
    });
  const isAsking = mayAnswer && open.length > 0;
  const options = line.map(({ piece: { id, name }, verdict }) => ({
    value: id,
    label: (
      <>
        {name} <VerdictIcon verdict={verdict} />
      </>
    ),
  }));
  const finish = (): void => {
    setPickedIds(undefined);
    setAgain(false);
  };
  const hasPasses = shown.some(({ items }) => items.some(({ verdict }) => verdict === 'pass'));
  const draft = `${stage} ${file.id} ${piece?.id}`;

  return (
    <Card
      title={`${CHECKLIST_STAGE_NAMES[stage]} checklist`}
      actions={
        <>
          {mayAnswer && hasPasses && (
            <Button
              variant="quiet"
              icon={RotateCcw}
              onClick={isAgain ? finish : () => setAgain(true)}
            >
              {isAgain ? 'Only what is open' : 'Check it all again'}
            </Button>
          )}
          <VerdictBadge verdict={worstOf(shown.map(({ verdict }) => verdict))} />
        </>
      }
    >
      {isAsking && line.length > 1 && (
        <Toggles
          label="Pieces you are checking"
          options={options}
          chosen={chosenIds}
          onChange={setPickedIds}
        />
      )}
      {isAsking ? (
        <ChecklistForm {...{ file, stage, draft }} pieces={round} onSaved={finish} />
      ) : (
        <Answers pieces={shown} />
      )}
    </Card>
  );
}
