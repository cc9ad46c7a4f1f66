import { SingleField } from '@/components/forms/single-field';
import type { ModelQuestion } from '@castbook/contracts';
import { piecesInShort } from '@castbook/records';
import type { ReactNode } from 'react';

export type Answers = Record<string, string>;

interface ModelQuestionsProps {
  questions: ModelQuestion[];
  answers: Answers;
  onChange: (answers: Answers) => void;
}

const MAX_MARKS_NAMED = 12;

/** C45/55 gives the strength of a cylinder, and then that of a cube. */
const CUBE_CLASS = /\d+\s*\/\s*\d+/;

function marksOf(questions: ModelQuestion[]): string {
  const marks = [...new Set(questions.flatMap((question) => question.marks))];
  if (marks.length > MAX_MARKS_NAMED) return `${marks.length} marks`;
  return `${marks.length > 1 ? 'marks' : 'mark'} ${piecesInShort(marks)}`;
}

/** All that the model leaves open, on one form. */
export function ModelQuestions({ questions, answers, onChange }: ModelQuestionsProps): ReactNode {
  return [...new Set(questions.map(({ about }) => about))].sort().map((about) => {
    const own = questions.filter((question) => question.about === about);
    const asksStrength = own.some(({ field }) => field.name === 'designStrength');
    return (
      <fieldset key={about} className="flex min-w-0 flex-col gap-2">
        <legend className="font-semibold">{about}</legend>
        <p className="text-sm text-muted">
          For {marksOf(own)}.
          {asksStrength &&
            CUBE_CLASS.test(about) &&
            ' This class names a cylinder strength and a cube strength. Give what your cylinders must reach.'}
        </p>
        <div className="grid gap-3 sm:grid-cols-2">
          {own.map(({ key, field }) => (
            <SingleField
              key={key}
              field={field}
              path={key}
              value={answers[key]}
              onChange={(value) => onChange({ ...answers, [key]: String(value ?? '') })}
            />
          ))}
        </div>
      </fieldset>
    );
  });
}
