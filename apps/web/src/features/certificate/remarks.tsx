import type { PourFile, Remark } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { stepHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';

type Said = Omit<Remark, 'detail'> & Partial<Pick<Remark, 'detail'>>;

interface RemarksProps<Each> {
  label: string;
  file: PourFile;
  pieceId: string;
  remarks: Each[];
  actionOf?: (remark: Each) => ReactNode;
}

/** Each with its figures, and a link to the screen that it is about. */
export function Remarks<Each extends Said>(props: RemarksProps<Each>): ReactNode {
  const { label, file, pieceId, remarks, actionOf } = props;
  const show = useShow();
  return (
    <ul aria-label={label} className="divide-y">
      {remarks.map((remark, index) => {
        const { title, detail, step } = remark;
        return (
          <li key={index} className="flex flex-wrap items-center justify-end gap-x-2 py-1.5">
            <div className="min-w-0 flex-1 basis-56">
              <p className="font-semibold">{title}</p>
              {detail && <p className="text-sm text-muted">{show.phrase(detail)}</p>}
            </div>
            {actionOf?.(remark)}
            {step && step !== 'piece' && (
              <ButtonLink variant="quiet" href={stepHref(file.id, { ...remark, step, pieceId })}>
                Open
              </ButtonLink>
            )}
          </li>
        );
      })}
    </ul>
  );
}
