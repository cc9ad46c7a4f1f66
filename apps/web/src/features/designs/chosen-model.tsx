import { ChangeList } from '@/components/records/change-list';
import { useShow } from '@/data/hooks/session';
import { useUpload } from '@/data/hooks/use-upload';
import { newId } from '@/lib/new-id';
import { projectHref } from '@/lib/routes';
import { useAction } from '@/lib/use-action';
import { Button, ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Progress } from '@/ui/progress';
import { Notice } from '@/ui/states';
import type { ModelQuestion, ModelReport, ModelRequest } from '@castbook/contracts';
import { unitFor, type UnitSystem, withUnit } from '@castbook/engine';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { AcceptChanges } from './accept-changes';
import { FoundMarks } from './found-marks';
import { type Answers, ModelQuestions } from './model-questions';

interface Choices {
  answers: Answers;
  leaveOut: string[];
}

const NO_CHOICES: Choices = { answers: {}, leaveOut: [] };

function withUnits(answers: Answers, questions: ModelQuestion[], units: UnitSystem): Answers {
  const quantities = questions.flatMap(({ key, field: { input } }) => {
    const typed = answers[key]?.trim();
    return typed && input.type === 'quantity'
      ? [[key, withUnit(typed, unitFor(input.unit, units))]]
      : [];
  });
  return { ...answers, ...Object.fromEntries(quantities) };
}

function Imported({ projectId, report }: { projectId: string; report: ModelReport }): ReactNode {
  const toMarks = <ButtonLink href={projectHref(projectId)}>Open the marks</ButtonLink>;
  return (
    <Card>
      <Notice tone="pass" action={toMarks}>
        The model is imported.
      </Notice>
      <ChangeList changes={report.changes} />
    </Card>
  );
}

/** A dry run shows the model and its questions, a second shows the changes, and then they are saved. */
export function ChosenModel({ projectId, file }: { projectId: string; file: File }): ReactNode {
  const { units } = useShow();
  const [choiceId] = useState(newId);
  const [draft, setDraft] = useState(NO_CHOICES);
  const [checked, setChecked] = useState(NO_CHOICES);
  const [last, setLast] = useState<ModelReport>();
  const { post, progress } = useUpload('/models');
  const dryRun = useQuery({
    queryKey: ['dry-run', choiceId, checked],
    queryFn: () => post('dry-run', file, { projectId, ...checked }),
    // Each run sends the whole file, so only new choices start another.
    staleTime: 'static',
    gcTime: 0,
    retry: false,
  });
  const importing = useAction((terms: Pick<ModelRequest, 'revise' | 'confirmed'>) =>
    post('import', file, { projectId, ...checked, ...terms }),
  );
  if (importing.data) return <Imported projectId={projectId} report={importing.data} />;

  const report = dryRun.data ?? last;
  const check = (): void => {
    const choices = { ...draft, answers: withUnits(draft.answers, report?.questions ?? [], units) };
    importing.reset();
    setLast(report);
    setDraft(choices);
    setChecked(choices);
  };
  const error = importing.error ?? dryRun.error;
  const isBusy = progress !== undefined;
  const open = report?.questions.filter(({ isAnswered }) => !isAnswered) ?? [];
  const isChecked = draft === checked && open.length === 0;
  return (
    <>
      {report && (
        <fieldset disabled={isBusy} className="flex min-w-0 flex-col gap-4">
          <Card title="Marks in the model">
            <p className="text-muted">
              {[report.schema, report.exporter].filter(Boolean).join(', from ')}. Uncheck any mark
              that your plant does not make.
            </p>
            <FoundMarks
              marks={report.marks}
              leaveOut={draft.leaveOut}
              onLeaveOut={(leaveOut) => setDraft({ ...draft, leaveOut })}
            />
          </Card>
          {report.questions.length > 0 && (
            <Card title="What the model does not say">
              <ModelQuestions
                questions={report.questions}
                answers={draft.answers}
                onChange={(answers) => setDraft({ ...draft, answers })}
              />
            </Card>
          )}
          {report.warnings.map((warning) => (
            <Notice key={warning} tone="incomplete">
              {warning}
            </Notice>
          ))}
          {draft === checked && checked !== NO_CHOICES && open.length > 0 && !isBusy && (
            <Notice tone="fail">
              Still to answer:{' '}
              {open.map(({ field, about }) => `${field.title} (${about})`).join(', ')}.
            </Notice>
          )}
          {!isChecked && (
            <Button variant="primary" onClick={check}>
              Show what the import will do
            </Button>
          )}
          {isChecked && dryRun.data && (
            <AcceptChanges report={dryRun.data} onAccept={importing.mutate} />
          )}
        </fieldset>
      )}
      {error && <Notice tone="fail">{error.message}</Notice>}
      {isBusy && (
        <Progress
          label={importing.isPending ? 'Importing…' : 'Reading the model…'}
          value={progress}
        />
      )}
    </>
  );
}
