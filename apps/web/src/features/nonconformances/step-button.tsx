import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { type Form, useForm } from '@/components/forms/use-form';
import { useSave } from '@/components/forms/use-save';
import type { Values } from '@/components/forms/values';
import { useMay } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { Refusal } from '@castbook/engine';
import { type AffectedPiece, derivedId, type PourKind } from '@castbook/records';
import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import type { CaseProps } from './case';
import { PiecePicker } from './piece-picker';

interface StepProps extends CaseProps {
  kind: PourKind;
  label: string;
  icon: LucideIcon;
  variant?: ComponentProps<typeof Button>['variant'];
  /** Those that the step can be taken for. */
  pieces: AffectedPiece[];
  /** For a step that undoes others, so that each piece must be ticked on purpose. */
  noneTicked?: boolean;
  /** The records that one piece's entry names. */
  linksOf: (affected: AffectedPiece) => Values;
  /** In place of all the kind's fields. */
  children?: (form: Form, chosen: AffectedPiece[]) => ReactNode;
}

function StepForm(props: StepProps & { onDone: () => void }): ReactNode {
  const { file, nonconformance, kind, noneTicked, onDone, children } = props;
  const save = useSave();
  // What the person saw on opening the form is what they answer, whatever arrives meanwhile.
  const [{ formId, pieces, linksOf }] = useState(() => ({ ...props, formId: newId() }));
  const isOnlyOne = pieces.length === 1;
  const [ticked, setTicked] = useState(
    noneTicked && !isOnlyOne ? [] : pieces.map(({ piece }) => piece.id),
  );
  const chosen = pieces.filter(({ piece }) => ticked.includes(piece.id));
  const presetOf = (affected: AffectedPiece): Values => ({
    nonconformanceId: nonconformance.id,
    pieceId: affected.piece.id,
    ...linksOf(affected),
  });

  const form = useForm({
    schema: kind.schema,
    preset: pieces[0] && presetOf(pieces[0]),
    draft: `${kind.name} ${nonconformance.id}`,
    async onSubmit(data) {
      if (chosen.length === 0) throw new Refusal('', 'Choose at least one piece.');
      for (const affected of chosen) {
        const id = derivedId(formId, affected.piece.id);
        await save({
          id,
          kind: kind.name,
          pourId: file.id,
          data: { ...data, ...presetOf(affected) },
        });
        // If a later piece is refused, those that were saved must not be sent again.
        setTicked((ids) => ids.filter((each) => each !== affected.piece.id));
      }
      onDone();
    },
  });

  const line = pieces.map(({ piece }) => piece);
  return (
    <FormFrame form={form}>
      {isOnlyOne ? (
        <p className="font-semibold">For {line[0]?.name}</p>
      ) : (
        <PiecePicker legend="For these pieces" pieces={line} chosen={ticked} onChange={setTicked} />
      )}
      {new Set(chosen.map(({ piece }) => piece.project.id)).size > 1 && (
        <Notice>
          Each project&apos;s inspector will read these words, so name no project or piece.
        </Notice>
      )}
      {children?.(form, chosen) ?? <Fields form={form} />}
    </FormFrame>
  );
}

/** Takes one step for several pieces at once. Each piece gets a record of its own. */
export function StepButton(props: StepProps): ReactNode {
  const { kind, pieces, label, icon, nonconformance } = props;
  const isNext = pieces.some(({ need }) => need === nonconformance.need);
  const { variant = isNext ? 'primary' : 'plain' } = props;
  const [isOpen, setOpen] = useState(false);
  if (!useMay(kind.permission)) return null;
  const close = (): void => setOpen(false);
  return (
    <>
      {pieces.length > 0 && (
        <Button {...{ icon, variant }} onClick={() => setOpen(true)}>
          {label}
        </Button>
      )}
      {isOpen && (
        <Dialog title={`${label}: ${nonconformance.name}`} onClose={close}>
          <StepForm {...props} onDone={close} />
        </Dialog>
      )}
    </>
  );
}
