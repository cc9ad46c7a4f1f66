import { useEntryForm } from '@/components/forms/use-entry-form';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Loaded, Notice } from '@/ui/states';
import type { SetToShare } from '@castbook/contracts';
import { placedAt, type PourFile, setLinkKind } from '@castbook/records';
import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSetsToShare } from './use-sets-to-share';

interface ChoicesProps {
  file: PourFile;
  onSaved?: () => void;
}

function Choice({ file, set, onSaved }: ChoicesProps & { set: SetToShare }): ReactNode {
  const show = useShow();
  const { fromPourId, setId, pour, letter, cylinders, mouldedAt, loadNumber, refusal } = set;
  const preset = { fromPourId, setId, loadNumber };
  const form = useEntryForm({ kind: setLinkKind, file, preset, onSaved });
  const problem = refusal ?? Object.values(form.errors).join(' ');
  return (
    <li className="flex flex-col gap-2 py-2">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <p className="flex-1 basis-48">
          <span className="block font-semibold">
            Set {letter} of pour {pour}
          </span>
          <span className="text-sm text-muted">
            {cylinders} cylinders, molded {show.instant(mouldedAt)}. It will stand for load{' '}
            {loadNumber} of this pour.
          </span>
        </p>
        {!refusal && (
          <Button icon={Link2} disabled={form.isBusy} onClick={() => void form.submit()}>
            Use set {letter} of pour {pour}
          </Button>
        )}
      </div>
      {problem && <Notice tone={refusal ? 'incomplete' : 'fail'}>{problem}</Notice>}
    </li>
  );
}

function Choices({ sets, ...props }: ChoicesProps & { sets: SetToShare[] }): ReactNode {
  return (
    <>
      <p className="text-muted">
        Each break is typed once, and a low test counts against every pour that uses the set.
      </p>
      <ul className="divide-y">
        {sets.map((set) => (
          <Choice key={set.setId} {...props} set={set} />
        ))}
      </ul>
    </>
  );
}

/** For a pour with no cylinders. It shows only when another pour of its mix and day has made some. */
export function ShareSetCard({ file }: { file: PourFile }): ReactNode {
  const { data: sets = [] } = useSetsToShare(file);
  if (sets.length === 0) return null;
  return (
    <Card title="Use another pour’s cylinders">
      <Choices file={file} sets={sets} />
    </Card>
  );
}

function ChoicesOrWhyNone(props: ChoicesProps): ReactNode {
  const query = useSetsToShare(props.file);
  if (!placedAt(props.file)) return <Notice>Record this pour’s placing first.</Notice>;
  return (
    <Loaded query={query}>
      {(sets) =>
        sets.length > 0 ? (
          <Choices {...props} sets={sets} />
        ) : (
          <Notice>
            There is no set to use. It must be from a pour of the same mix, placed on the same day,
            with the same kind of cure.
          </Notice>
        )
      }
    </Loaded>
  );
}

export function ShareSetButton({ file }: { file: PourFile }): ReactNode {
  return (
    <DialogButton icon={Link2} label="Use another pour’s set">
      {(close) => <ChoicesOrWhyNone file={file} onSaved={close} />}
    </DialogButton>
  );
}
