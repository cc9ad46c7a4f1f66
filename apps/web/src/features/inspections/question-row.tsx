import { ANSWER_NAMES, type ChecklistAnswer } from '@castbook/engine';
import clsx from 'clsx';
import { Check, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Toggles } from '@/ui/toggles';
import type { RoundQuestion, Tapped } from './checklist-round';

const LOOKS = {
  'not-applicable': { icon: Minus, pressed: 'bg-ink text-card' },
  fault: { icon: X, pressed: 'bg-fail text-card' },
  ok: { icon: Check, pressed: 'bg-pass text-card' },
};

interface QuestionRowProps {
  asked: RoundQuestion;
  /** How many pieces the round covers. */
  pieceCount: number;
  tapped: Tapped;
  onChange: (tapped: Tapped) => void;
}

/** Each question takes a tap of its own. There is no button that passes them all. */
export function QuestionRow({ asked, pieceCount, tapped, onChange }: QuestionRowProps): ReactNode {
  const { question, mayNotApply, askedOf } = asked;
  const answers = (Object.keys(LOOKS) as ChecklistAnswer[]).filter(
    (answer) => mayNotApply || answer !== 'not-applicable',
  );
  const faults = askedOf.filter(({ item }) => item.verdict === 'fail');

  return (
    <div role="group" aria-label={question} className="flex flex-col gap-3 py-3">
      <div className="flex flex-wrap items-center justify-end gap-3">
        <div className="flex-1 basis-56">
          <p className="text-lg font-medium">{question}</p>
          {askedOf.length < pieceCount && (
            <p className="text-sm text-muted">
              For {askedOf.map(({ piece }) => piece.name).join(', ')}
            </p>
          )}
          {faults.map(({ piece, item }) => (
            <p key={piece.id} className="text-sm font-semibold text-fail">
              Fault on {piece.name}
              {item.note && `: ${item.note}`}
            </p>
          ))}
        </div>
        <div className="flex gap-2">
          {answers.map((answer) => {
            const { icon: Icon, pressed } = LOOKS[answer];
            const isPressed = tapped.answer === answer;
            return (
              <button
                key={answer}
                type="button"
                aria-pressed={isPressed}
                onClick={() => onChange({ ...tapped, answer: isPressed ? undefined : answer })}
                className={clsx(
                  'flex h-14 w-23 items-center justify-center gap-1 rounded-lg border font-bold',
                  isPressed ? `${pressed} border-transparent` : 'border-edge',
                )}
              >
                <Icon aria-hidden strokeWidth={3} className="size-5" />
                {ANSWER_NAMES[answer]}
              </button>
            );
          })}
        </div>
      </div>
      {tapped.answer === 'fault' && askedOf.length > 1 && (
        <Toggles
          label="Which pieces have the fault? The others are recorded as OK."
          options={askedOf.map(({ piece }) => ({ value: piece.id, label: piece.name }))}
          chosen={tapped.faultyIds ?? []}
          onChange={(faultyIds) => onChange({ ...tapped, faultyIds })}
        />
      )}
      {tapped.answer === 'fault' && (
        <input
          aria-label="What is wrong"
          placeholder="What is wrong"
          maxLength={200}
          className="control placeholder:text-muted"
          value={tapped.note ?? ''}
          onChange={(event) => onChange({ ...tapped, note: event.target.value })}
        />
      )}
    </div>
  );
}
