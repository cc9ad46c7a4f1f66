import { usePourFile } from '@/data/hooks/pour-file';
import { useMay } from '@/data/hooks/session';
import { withSharedSets } from '@/data/offline/with-shared-sets';
import { pourHref } from '@/lib/routes';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/states';
import {
  borrowersOf,
  type Cylinder,
  cylinderSetsOf,
  planOf,
  type PourFile,
  usesSet,
} from '@castbook/records';
import { createContext, type ReactNode, use, useMemo } from 'react';

/** The pour whose tab is open. If it chose a set offline, the set's own pour does not know yet. */
export const OpenPourId = createContext<string | undefined>(undefined);

interface OtherPoursProps {
  /** The file of the pour that made the cylinder. It may hold a break that is not saved yet. */
  file: PourFile;
  cylinder: Cylinder;
  children: (other: PourFile, copy: Cylinder) => ReactNode;
}

function OtherPour({ id, file, cylinder, children }: OtherPoursProps & { id: string }): ReactNode {
  const { data, error } = usePourFile(id);
  const other = useMemo(() => data && withSharedSets(data, [file]), [data, file]);
  if (!other && error) {
    return (
      <Notice tone="incomplete">
        This set speaks for another pour too, which is not on this device. Its verdict may differ.
      </Notice>
    );
  }
  const copy = (other ? cylinderSetsOf(other) : [])
    .flatMap(({ cylinders }) => cylinders)
    .find(
      ({ sharedFrom, number }) =>
        sharedFrom?.recordId === cylinder.setId && number === cylinder.number,
    );
  return other && copy && children(other, copy);
}

/** Draws something for each other pour that a cylinder speaks for. */
export function ForOtherPours(props: OtherPoursProps): ReactNode {
  const { file, cylinder } = props;
  const openId = use(OpenPourId) ?? file.id;
  if (!useMay('read-plant')) return null;
  const ids = new Set([openId, ...borrowersOf(file, cylinder.setId)]);
  ids.delete(file.id);
  return [...ids].map((id) => <OtherPour key={id} id={id} {...props} />);
}

function PourLink({ file }: { file: PourFile }): ReactNode {
  return (
    <Link href={pourHref(file.id, 'cylinders')} className="font-semibold text-accent underline">
      pour {planOf(file).name}
    </Link>
  );
}

function UsedBy({ id, setId }: { id: string; setId: string }): ReactNode {
  const { data: other } = usePourFile(id);
  if (!other || !usesSet(other, setId)) return null;
  return (
    <p>
      This set also speaks for <PourLink file={other} />.
    </p>
  );
}

/** Only the plant's staff are told which pours these are. */
export function SetUsers({ file, setId }: { file: PourFile; setId: string }): ReactNode {
  if (!useMay('read-plant')) return null;
  return borrowersOf(file, setId).map((id) => <UsedBy key={id} {...{ id, setId }} />);
}

export function SetMaker({ pourId }: { pourId: string }): ReactNode {
  const { data: maker } = usePourFile(useMay('read-plant') ? pourId : undefined);
  return (
    <p>
      This set was molded with {maker ? <PourLink file={maker} /> : 'another pour'}. Each break is
      judged for this pour too.
    </p>
  );
}
