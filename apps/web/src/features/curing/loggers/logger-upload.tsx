import {
  type ChannelAssignment,
  detailsOf,
  loggerAnswersSchema,
  type LoggerFileAnswers,
} from '@castbook/contracts';
import { placedAt, type PourFile } from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useUpload } from '@/data/hooks/use-upload';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { Notice } from '@/ui/states';
import { AnswersForm, Assumptions } from './answers';
import { AssignChannels } from './assign-channels';
import { ImportedPours } from './imported-pours';

interface LoggerUploadProps {
  /** Offers only this pour. */
  pour?: PourFile;
  /** Called once readings have been added. */
  onDone?: () => void;
}

function ChosenFile({ file, pour, onDone }: LoggerUploadProps & { file: File }): ReactNode {
  const [choiceId] = useState(newId);
  const [answers, setAnswers] = useState<LoggerFileAnswers>({});
  const { post, progress } = useUpload('/logger-files');
  const preview = useQuery({
    queryKey: ['logger-preview', choiceId, answers, pour && placedAt(pour)],
    queryFn: () => post('preview', file, { answers }),
    // Each read sends the whole file, so only a new answer or placing time reads it again.
    staleTime: 'static',
    gcTime: 0,
    retry: false,
  });
  const adding = useAction((channels: ChannelAssignment[]) =>
    post('import', file, { answers, channels }),
  );
  const onImport = (channels: ChannelAssignment[]): void =>
    adding.mutate(channels, {
      onSuccess: ({ pours }) => pours.some(({ added }) => added > 0) && onDone?.(),
    });
  const onAnswer = async (given: LoggerFileAnswers): Promise<void> =>
    setAnswers({ ...given, ...(answers.takeIn && { takeIn: answers.takeIn }) });

  if (adding.data) return <ImportedPours pours={adding.data.pours} />;
  const asked = detailsOf(preview.error)?.field?.replace('answers.', '') ?? '';
  const isQuestion = asked in loggerAnswersSchema.shape;
  return (
    <>
      {preview.error && (
        <Notice tone={isQuestion ? 'incomplete' : 'fail'}>{preview.error.message}</Notice>
      )}
      {isQuestion && <AnswersForm key={asked} names={[asked]} {...{ answers, onAnswer }} />}
      {preview.data && (
        <>
          <Assumptions preview={preview.data} {...{ answers, onAnswer }} />
          <AssignChannels
            preview={preview.data}
            isBusy={adding.isPending}
            takenIn={answers.takeIn ?? preview.data.recalled.takeIn ?? []}
            onTakeIn={(takeIn) => setAnswers({ ...answers, takeIn })}
            {...{ pour, onImport }}
          />
        </>
      )}
      {adding.error && <Notice tone="fail">{adding.error.message}</Notice>}
      {progress !== undefined && (
        <label className="flex flex-col gap-1 font-medium">
          {adding.isPending ? 'Adding and judging the readings…' : 'Reading the file…'}
          <progress className="h-4 w-full accent-accent" value={progress || undefined} />
        </label>
      )}
    </>
  );
}

/** Choose a file, answer what it leaves open, see its curves, and give its channels to pours. */
export function LoggerUpload(props: LoggerUploadProps): ReactNode {
  const [chosen, setChosen] = useState<{ file: File; key: string }>();
  return (
    <>
      <label className="flex flex-col gap-1 font-medium">
        The logger’s export: CSV, text, xlsx, xls or ods
        <input
          type="file"
          className="min-h-12 w-full min-w-0 font-normal file:mr-3 file:min-h-12 file:rounded-lg file:border file:border-edge file:bg-card file:px-4 file:font-semibold file:text-ink"
          onChange={({ target }) =>
            setChosen(target.files?.[0] && { file: target.files[0], key: newId() })
          }
        />
      </label>
      {chosen && <ChosenFile key={chosen.key} file={chosen.file} {...props} />}
    </>
  );
}
