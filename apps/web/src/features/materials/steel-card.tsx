import {
  asksBuyAmerica,
  buyAmericaStatementOf,
  lineOf,
  type PourFile,
  steelLotKind,
  type SteelUse,
  steelUseKind,
  welderCertificationKind,
} from '@castbook/records';
import { Plus } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Flags } from '@/components/records/flags';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useMay } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Loaded, Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import { SteelForm } from './steel-form';
import { useLastSteel } from './use-last-steel';

type Choices = Pick<ComponentProps<typeof SteelForm>, 'lots' | 'welders'>;

function Use({ file, use }: { file: PourFile; use: SteelUse }): ReactNode {
  const { pieceId, lotIds = [], welderIds = [], noReinforcement } = use.body.data;
  const nameOf = (id: string): string | undefined => file.definitions.withId(id)?.name;
  const parts = [
    ...lotIds.map(nameOf),
    ...welderIds.map((id) => `Welded by ${nameOf(id)}`),
    noReinforcement && 'No rebar or mesh',
  ];
  return (
    <>
      <p>
        <b>{pieceId ? nameOf(pieceId) : 'All pieces'}:</b> {parts.filter(Boolean).join(' · ')}
      </p>
      <Flags flags={use.body.flags} />
    </>
  );
}

/** Said before the pour, while the steel can still be changed. */
function originWarnings(file: PourFile): ReactNode[] {
  const findings = lineOf(file)
    .filter(({ id }) => asksBuyAmerica(file, id))
    .flatMap(({ id, name }) =>
      buyAmericaStatementOf(file, id).findings.map((finding) => ({ ...finding, name })),
    );
  return [...new Map(findings.map(({ text, verdict }) => [text, verdict]))].map(([text, tone]) => {
    const pieces = findings.filter((each) => each.text === text).map(({ name }) => name);
    return (
      <Notice key={text} tone={tone}>
        Buy America, {pieces.join(', ')}: {text}
      </Notice>
    );
  });
}

function FormFromLastPour(props: Omit<ComponentProps<typeof SteelForm>, 'last'>): ReactNode {
  const isFirst = props.file.current(steelUseKind).length === 0;
  return (
    <Loaded query={useLastSteel(props.file.id)}>
      {([last]) => <SteelForm {...props} last={isFirst ? last : undefined} />}
    </Loaded>
  );
}

function Steel({ file, choices }: { file: PourFile; choices?: Choices }): ReactNode {
  const uses = file.current(steelUseKind);
  const warnings = originWarnings(file);
  const hasChoices = choices && choices.lots.length + choices.welders.length > 0;
  if (!hasChoices && uses.length + warnings.length === 0) return null;
  const button = choices && (
    <DialogButton icon={Plus} label="Record steel and welders">
      {(close) => <FormFromLastPour file={file} {...choices} onSaved={close} />}
    </DialogButton>
  );
  return (
    <Card title="Steel and welders" actions={button}>
      {uses.length === 0 && <p className="text-muted">Nothing is recorded for this pour yet.</p>}
      {uses.map((use) => (
        <Use key={use.id} file={file} use={use} />
      ))}
      {warnings}
      {choices?.lots.length === 0 && (
        <TextLink href="/settings/steel-lots/">Add the plant’s steel lots</TextLink>
      )}
    </Card>
  );
}

function SteelToRecord({ file }: { file: PourFile }): ReactNode {
  const lots = useDefinitions(steelLotKind, PICKER_QUERY).data?.items;
  const welders = useDefinitions(welderCertificationKind, PICKER_QUERY).data?.items;
  return <Steel file={file} choices={lots && welders && { lots, welders }} />;
}

/** It is shown once the plant has a steel lot or a welder, or a project asks for Buy America. */
export function SteelCard({ file }: { file: PourFile }): ReactNode {
  return useMay(steelUseKind.permission) ? <SteelToRecord file={file} /> : <Steel file={file} />;
}
