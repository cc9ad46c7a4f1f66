import { SaveBar } from '@/components/forms/save-bar';
import { useDraft } from '@/components/forms/use-draft';
import { useSave } from '@/components/forms/use-save';
import { useWorkTime } from '@/components/forms/work-time';
import { newId } from '@/lib/new-id';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type ChecklistStage, detailsOf } from '@castbook/contracts';
import { CHECKLIST_KINDS, derivedId, type PourFile } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import {
  answersFor,
  faultyIn,
  type PieceItems,
  questionsOfRound,
  type Tapped,
} from './checklist-round';
import { QuestionRow } from './question-row';

interface ChecklistFormProps {
  file: PourFile;
  stage: ChecklistStage;
  /** The pieces of this round, each with the questions to put to it. */
  pieces: PieceItems[];
  /** Names the taps that are kept through a reload. */
  draft: string;
  onSaved: () => void;
}

/** One round of a checklist, saved as one record for each piece. */
export function ChecklistForm(props: ChecklistFormProps): ReactNode {
  const { file, stage, pieces, draft, onSaved } = props;
  const save = useSave();
  const measuredAt = useWorkTime();
  const [kept, keep] = useDraft<[string, Tapped][]>(draft);
  const [roundId, setRoundId] = useState(newId);
  const [error, setError] = useState<string>();
  // While a round is saved piece by piece, it stays on the screen as it was.
  const [saving, setSaving] = useState<PieceItems[]>();

  const round = saving ?? pieces;
  const questions = questionsOfRound(round);
  const taps = new Map(kept);
  const answered = questions.filter(({ question }) => taps.get(question)?.answer).length;
  const isFaultUnplaced = questions.some((asked) => {
    const tapped = taps.get(asked.question);
    return tapped?.answer === 'fault' && faultyIn(asked, tapped).length === 0;
  });

  const saveRound = async (): Promise<void> => {
    for (const { piece } of round) {
      const data = { pieceId: piece.id, answers: answersFor(piece.id, questions, taps) };
      if (data.answers.length === 0) continue;
      // The same round, sent again after a break in the network, is recorded once.
      const id = derivedId(roundId, JSON.stringify([data, measuredAt]));
      const kind = CHECKLIST_KINDS[stage].name;
      if (!(await save({ id, kind, pourId: file.id, measuredAt, data }))) return;
    }
    keep(undefined);
    setRoundId(newId());
    onSaved();
  };
  const submit = (): void => {
    setError(isFaultUnplaced ? 'Say which pieces have the fault.' : undefined);
    if (isFaultUnplaced) return;
    setSaving(round);
    saveRound()
      .catch((cause: unknown) => setError(detailsOf(cause)?.message ?? 'This could not be saved.'))
      .finally(() => setSaving(undefined));
  };

  if (questions.length === 0) return null;
  return (
    <>
      <div className="divide-y border-y">
        {questions.map((asked) => (
          <QuestionRow
            key={asked.question}
            asked={asked}
            pieceCount={round.length}
            tapped={taps.get(asked.question) ?? {}}
            onChange={(tapped) => {
              setError(undefined);
              keep([...new Map(taps).set(asked.question, tapped)]);
            }}
          />
        ))}
      </div>
      <SaveBar notice={error && <Notice tone="fail">{error}</Notice>}>
        <p className="mr-auto text-muted">
          {answered} of {questions.length} answered
          {answered < questions.length && '. A blank is never a pass.'}
        </p>
        <Button variant="primary" disabled={answered === 0 || Boolean(saving)} onClick={submit}>
          Save for {round.length === 1 ? round[0]?.piece.name : `${round.length} pieces`}
        </Button>
      </SaveBar>
    </>
  );
}
