import type { Entry } from '@castbook/contracts';
import {
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  slipConfirmationKind,
  slipsToConfirm,
  titleOf,
} from '@castbook/records';
import { useQueryClient } from '@tanstack/react-query';
import { UserCheck } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useSave } from '@/components/forms/use-save';
import { Details } from '@/components/records/details';
import { useActor, useMay } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { saveEntryOf } from '@/data/offline/save-entry';
import { AskForPin, usePeopleWithPins } from '@/features/sync/pin/choose-person';
import { checkPin } from '@/features/sync/pin/pins';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';

interface SlipProps {
  file: PourFile;
  correction: PlantRecord;
}

type Confirmation = Entry & { pourId: string };

function ConfirmMyself({ entry }: { entry: Confirmation }): ReactNode {
  const confirm = useAction(useSave());
  return (
    <>
      {confirm.error && <Notice tone="fail">{confirm.error.message}</Notice>}
      <Button variant="primary" disabled={confirm.isPending} onClick={() => confirm.mutate(entry)}>
        I measured it, and the new value is right
      </Button>
    </>
  );
}

function ConfirmByPin({ entry }: { entry: Confirmation }): ReactNode {
  const queries = useQueryClient();
  const me = useActor();
  const others = usePeopleWithPins().filter(
    ({ actor }) => actor.plant.id === me.plant.id && actor.id !== me.id,
  );
  if (others.length === 0) {
    return (
      <Notice tone="incomplete">
        Nobody else has a PIN on this tablet. Ask someone to sign in and open this pour, here or on
        their own tablet.
      </Notice>
    );
  }
  const confirm = async (personId: string, pin: string): Promise<void> => {
    const { actor } = await checkPin(personId, pin);
    await saveEntryOf(actor, queries, me, entry);
  };
  return <AskForPin people={others} submitLabel="Confirm" onPin={confirm} />;
}

function SlipDialog({ file, correction }: SlipProps): ReactNode {
  const [id] = useState(newId);
  const isMine = useActor().id === correction.author.id;
  const data = { correctionId: correction.id, pieceId: pieceIdOf(correction) };
  const entry = { id, kind: slipConfirmationKind.name, pourId: file.id, data };
  const [first] = file.versionsOf(correction);
  return (
    <>
      <Details record={correction} before={first} definitions={file.definitions} />
      <p>
        The second person measures it again, and confirms only if the new value is right. The
        certificate will show both values and both names.
      </p>
      {isMine ? <ConfirmByPin entry={entry} /> : <ConfirmMyself entry={entry} />}
    </>
  );
}

/** The corrections of a pour, or of one piece, that a second person can confirm as typing slips. */
export function SlipsToConfirm({ file, pieceId }: { file: PourFile; pieceId?: string }): ReactNode {
  const now = useNow(file);
  const corrections = useMemo(() => slipsToConfirm(file, now), [file, now]);
  if (!useMay(slipConfirmationKind.permission)) return null;
  return corrections
    .filter((correction) => !pieceId || (pieceIdOf(correction) ?? pieceId) === pieceId)
    .map((correction) => {
      const title = titleOf(correction, file);
      const button = (
        <DialogButton icon={UserCheck} label="Confirm the slip" title={`Typing slip: ${title}`}>
          {() => <SlipDialog file={file} correction={correction} />}
        </DialogButton>
      );
      return (
        <Notice key={correction.id} tone="incomplete" action={button}>
          {title} was corrected on the spot. If a second person confirms the new value, no engineer
          is needed.
        </Notice>
      );
    });
}
