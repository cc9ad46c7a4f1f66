import {
  commentKind,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import { MessageSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { ForProjectButton } from './for-project-button';

interface CommentButtonProps {
  file: PourFile;
  pieceId?: string;
  record?: PlantRecord;
}

/** For a comment on an entry, on a piece or, with neither, on the pour. */
export function CommentButton({ file, pieceId, record }: CommentButtonProps): ReactNode {
  return (
    <ForProjectButton
      file={file}
      kind={commentKind}
      pieceId={record ? pieceIdOf(record) : pieceId}
      projectId={record?.projectId ?? undefined}
      preset={{ recordId: record?.id }}
      variant={record && 'quiet'}
      icon={MessageSquare}
      label="Comment"
      title={record && `Comment on: ${titleOf(record, file)}`}
    />
  );
}
