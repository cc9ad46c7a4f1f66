import { commentAnswerSchema, commentSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { originalIdOf, pourKind, type PlantRecord, type PourFile, type RecordOf } from '../core';
import { admitForProject, FOR_PROJECT, touches } from './for-project';

export const commentKind = pourKind({
  ...FOR_PROJECT,
  name: 'comment',
  title: "Inspector's comment",
  route: 'comments',
  schema: commentSchema,
  admit: ({ data }, file) => void admitForProject(data, file),
});

export const commentAnswerKind = pourKind({
  name: 'comment-answer',
  title: 'Answer to the inspector',
  route: 'comment-answers',
  permission: 'measure',
  step: 'piece',
  schema: commentAnswerSchema,
  projectOf: ({ commentId }, file) => file.record(commentId)?.projectId ?? undefined,
  admit({ data }, file) {
    const comment = file.find(commentKind, data.commentId);
    if (!comment) throw new Refusal('commentId', 'This pour has no such comment.');
    if (comment.body.data.pieceId === data.pieceId) return;
    throw new Refusal(
      'pieceId',
      'Name the piece that the comment is about, or none if it has none.',
    );
  },
});

export interface Comment {
  record: RecordOf<typeof commentKind>;
  /** The entry that it is about, if it is about one. */
  about?: PlantRecord;
  answers: RecordOf<typeof commentAnswerKind>[];
}

/** Those that touch a piece or, with none given, all of the pour's. */
export function commentsOf(file: PourFile, pieceId?: string): Comment[] {
  return file
    .current(commentKind)
    .filter((record) => touches(file, record, pieceId))
    .map((record) => ({
      record,
      about: file.record(record.body.data.recordId ?? ''),
      answers: file
        .current(commentAnswerKind)
        .filter((answer) => answer.body.data.commentId === originalIdOf(record)),
    }));
}
