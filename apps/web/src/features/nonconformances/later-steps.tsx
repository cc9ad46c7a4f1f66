import type { Need } from '@castbook/contracts';
import {
  type AffectedPiece,
  concurrenceKind,
  objectionKind,
  reinspectionKind,
  remeasurementsOf,
  repairKind,
  repairProcedureKind,
  writtenConcurrenceKind,
} from '@castbook/records';
import { Ban, Handshake, Mail, ScanSearch, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { ButtonLink } from '@/ui/button';
import { Facts } from '@/ui/figures';
import { Notice } from '@/ui/states';
import type { CaseProps } from './case';
import { Remeasured } from './remeasured';
import { StepButton } from './step-button';

function toDisposition({ disposition }: AffectedPiece): Values {
  return { dispositionId: disposition?.id };
}

function RepairFields({ form, isRework }: { form: Form; isRework: boolean }): ReactNode {
  const procedures = useDefinitions(repairProcedureKind, PICKER_QUERY).data?.items;
  const procedure = procedures?.find(({ id }) => id === form.values.procedureId)?.data;
  const settings = <ButtonLink href="/settings/repair-procedures/">Repair procedures</ButtonLink>;
  const fields = form.fields.map((field) => ({ ...field, optional: field.optional && isRework }));
  return (
    <>
      {procedures?.length === 0 && !isRework && (
        <Notice tone="incomplete" action={settings}>
          The plant has no approved procedure yet. An engineer must add one.
        </Notice>
      )}
      <Fields form={form} fields={fields} names={['procedureId']} />
      {procedure && <Facts facts={[{ label: 'Applies to', value: procedure.appliesTo }]} />}
      {procedure && (
        <p className="rounded-lg bg-sunken p-3 whitespace-pre-line">{procedure.steps}</p>
      )}
      <Fields form={form} names={['work']} />
    </>
  );
}

/** The buttons for what follows a decision. Each shows only while a piece waits for it. */
export function LaterSteps(props: CaseProps): ReactNode {
  const { file, nonconformance } = props;
  const waitingFor = (need: Need): AffectedPiece[] =>
    nonconformance.pieces.filter((each) => each.need === need);
  const forOwner = { ...props, pieces: waitingFor('concurrence'), linksOf: toDisposition };
  const objectable = nonconformance.pieces.filter((each) => each.needsConcurrence && each.decision);
  const isRework = waitingFor('repair').every(({ decision }) => decision === 'rework');
  const toRepair = (affected: AffectedPiece): Values => ({
    repairId: affected.repair?.id,
    measurementIds: remeasurementsOf(file, nonconformance, affected).passing.map(({ id }) => id),
  });

  return (
    <>
      <StepButton {...forOwner} kind={concurrenceKind} icon={Handshake} label="Concur" />
      <StepButton
        {...forOwner}
        noneTicked
        pieces={objectable}
        kind={objectionKind}
        icon={Ban}
        variant="danger"
        label="Object"
      />
      <StepButton
        {...forOwner}
        kind={writtenConcurrenceKind}
        icon={Mail}
        variant="plain"
        label="Record written concurrence"
      />
      <StepButton
        {...props}
        pieces={waitingFor('repair')}
        linksOf={toDisposition}
        kind={repairKind}
        icon={Wrench}
        label={isRework ? 'Record rework' : 'Record repair'}
      >
        {(form) => <RepairFields form={form} isRework={isRework} />}
      </StepButton>
      <StepButton
        {...props}
        pieces={waitingFor('reinspection')}
        linksOf={toRepair}
        kind={reinspectionKind}
        icon={ScanSearch}
        label="Re-inspect"
      >
        {(form, chosen) => (
          <>
            <Remeasured {...props} pieces={chosen} />
            <Fields form={form} />
          </>
        )}
      </StepButton>
    </>
  );
}
