import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { entries } from '@/components/offline/words';
import { usePourFile } from '@/data/hooks/pour-file';
import { useActor } from '@/data/hooks/session';
import { useOutbox } from '@/data/hooks/use-outbox';
import { usePiecesToCast } from '@/data/hooks/use-pieces-to-cast';
import {
  renumberPour,
  replacePiece,
  sendClaimAgain,
  setClaimAside,
} from '@/data/offline/refused-claims';
import { sendWaiting } from '@/data/offline/sender';
import type { Queued } from '@/data/offline/storage';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Empty, Loaded, Notice } from '@/ui/states';
import { pourSchema } from '@castbook/contracts';
import { isNewPour, type Piece, pieceKind } from '@castbook/records';
import { useQueryClient } from '@tanstack/react-query';
import { Archive, Pencil, Replace, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';

const numberSchema = z.object({ name: pourSchema.shape.name });

const ADVICE = {
  numberTaken:
    'Give this pour another number. If the same pour was planned twice, you can instead renumber and cancel the other one, and then send this again.',
  pieceTaken:
    'If the piece was cast here, take it off the other pour and send this again, or give what was cast here another number of the same mark. If it was not cast here, set this aside.',
  other: 'Put right what the server asks for and send this again, or set it aside.',
};

function NumberForm({ onChosen }: { onChosen: (name: string) => Promise<unknown> }): ReactNode {
  const form = useForm({ schema: numberSchema, onSubmit: ({ name }) => onChosen(String(name)) });
  return <FormFrame form={form} submitLabel="Save and send" />;
}

function FreePieces(props: { taken: Piece; onChosen: (free: Piece) => void }): ReactNode {
  const { taken, onChosen } = props;
  return (
    <Loaded query={usePiecesToCast()}>
      {({ pieces }) => {
        const free = pieces.filter(({ mark }) => mark.id === taken.data.markId);
        if (free.length === 0) {
          return (
            <Empty title="No other piece of this mark is still to cast">
              Add one under its project, and then come back here.
            </Empty>
          );
        }
        return (
          <>
            <p>
              All that was entered here for {taken.name} goes to the piece that you choose. Change
              the number on the piece itself too.
            </p>
            <div className="flex flex-wrap gap-2">
              {free.map(({ piece }) => (
                <Button key={piece.id} onClick={() => onChosen(piece)}>
                  {piece.name}
                </Button>
              ))}
            </div>
          </>
        );
      }}
    </Loaded>
  );
}

/** What to do about a plan or a piece that the server refused, and the buttons that do it. */
export function RefusedClaim({ claim }: { claim: Queued }): ReactNode {
  const actor = useActor();
  const queries = useQueryClient();
  const resolve = useAction(async (change: () => Promise<void>) => {
    await change();
    await sendWaiting(actor, queries);
  });
  const { entry, error, state, pourId, order } = claim;
  const waiting = useOutbox().data?.waiting ?? [];
  const behind = waiting.filter((each) => each.pourId === pourId && each.order > order).length;
  const piece = usePourFile(pourId).data?.definitions.find(pieceKind, String(entry.data.pieceId));

  const isOpen = state === 'refused';
  const isTaken = isOpen && error?.code === 'conflict';
  const isNumberTaken = isTaken && isNewPour(entry) && error.field === 'name';
  const isPieceTaken = isTaken && error.field === 'pieceId';
  const advice = (isNumberTaken && ADVICE.numberTaken) || (isPieceTaken && ADVICE.pieceTaken);

  return (
    <>
      {isOpen && (
        <p>
          {advice || ADVICE.other}{' '}
          {behind > 0 &&
            `Nothing is lost: this device keeps the pour’s ${entries(behind)} until then.`}
        </p>
      )}
      {resolve.error && <Notice tone="fail">{resolve.error.message}</Notice>}
      <fieldset disabled={resolve.isPending} className="flex flex-wrap justify-end gap-2">
        {isNumberTaken && (
          <DialogButton variant="primary" icon={Pencil} label="Change the number">
            {(close) => (
              <NumberForm
                onChosen={(name) =>
                  resolve.mutateAsync(() => renumberPour(claim, name)).then(close)
                }
              />
            )}
          </DialogButton>
        )}
        {isPieceTaken && piece && (
          <DialogButton icon={Replace} label="Use another piece">
            {(close) => (
              <FreePieces
                taken={piece}
                onChosen={(free) => {
                  close();
                  resolve.mutate(() => replacePiece(claim, piece, free));
                }}
              />
            )}
          </DialogButton>
        )}
        <Button icon={RotateCw} onClick={() => resolve.mutate(() => sendClaimAgain(claim))}>
          Send again
        </Button>
        {isOpen && (
          <Button icon={Archive} onClick={() => resolve.mutate(() => setClaimAside(actor, claim))}>
            Set aside
          </Button>
        )}
      </fieldset>
    </>
  );
}
