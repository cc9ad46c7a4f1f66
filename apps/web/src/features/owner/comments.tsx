import {
  type Comment,
  commentAnswerKind,
  originalIdOf,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import { Reply } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { useShow } from '@/data/hooks/session';

function Said(props: { record: PlantRecord; about?: string; children: string }): ReactNode {
  const { record, about, children } = props;
  const show = useShow();
  const facts = [record.author.name, show.instant(record.measuredAt), about];
  return (
    <div>
      <p className="text-sm text-muted">{facts.filter(Boolean).join(' · ')}</p>
      <p className="font-medium whitespace-pre-line">{children}</p>
    </div>
  );
}

function Thread({ file, comment }: { file: PourFile; comment: Comment }): ReactNode {
  const { record, about, answers } = comment;
  const { pieceId } = record.body.data;
  const subject = about ? titleOf(about, file) : file.definitions.withId(pieceId ?? '')?.name;
  return (
    <li className="flex flex-wrap items-end justify-between gap-2 py-2">
      <div className="flex min-w-0 flex-1 basis-56 flex-col gap-2">
        <Said record={record} about={subject}>
          {record.body.data.comment}
        </Said>
        {answers.map((answer) => (
          <div key={answer.id} className="border-l-4 pl-3">
            <Said record={answer}>{answer.body.data.answer}</Said>
          </div>
        ))}
      </div>
      <EntryButton
        file={file}
        kind={commentAnswerKind}
        preset={{ commentId: originalIdOf(record), pieceId }}
        variant="quiet"
        icon={Reply}
        label="Answer"
      >
        <Said record={record}>{record.body.data.comment}</Said>
      </EntryButton>
    </li>
  );
}

export function Comments({ file, comments }: { file: PourFile; comments: Comment[] }): ReactNode {
  if (comments.length === 0) return null;
  return (
    <ul aria-label="Inspector’s comments" className="divide-y">
      {comments.map((comment) => (
        <Thread key={comment.record.id} file={file} comment={comment} />
      ))}
    </ul>
  );
}
