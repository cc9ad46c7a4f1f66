import { EntryButton } from '@/components/forms/entry-form';
import { useGateTime } from '@/components/forms/work-time';
import { Provisional } from '@/components/offline/provisional';
import { CorrectButton } from '@/components/records/corrections';
import { useShow } from '@/data/hooks/session';
import { ReferButton } from '@/features/certificate/refer-button';
import { RulingButton } from '@/features/certificate/ruling-button';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { type Gate, GATE_NAMES, GATE_OUTCOME_NAMES } from '@castbook/contracts';
import {
  evaluateGate,
  gateResultKind,
  type GateState,
  inWordsOf,
  lineOf,
  MILESTONE_KINDS,
  type PlantRecord,
  type PourFile,
  REVISED_KEY,
} from '@castbook/records';
import { Check, ClipboardPen, Lock, LockOpen } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Conditions } from './conditions';
import { OverrideButtons } from './override-buttons';

const ACTIONS = { pour: 'Place concrete', release: 'Release', ship: 'Ship' };
const OUTCOME_TONES = { met: 'pass', overridden: 'accent', unmet: 'fail' } as const;

interface GateCardProps {
  file: PourFile;
  gate: Gate;
  pieceId?: string;
}

function ShutGateActions({ file, state }: { file: PourFile; state: GateState }): ReactNode {
  const { gate, pieceId } = state;
  const isRevised = state.unmet.some(({ key }) => key.startsWith(REVISED_KEY));
  const atGate = pieceId ? [pieceId] : lineOf(file).map(({ id }) => id);
  return (
    <>
      <EntryButton
        file={file}
        kind={MILESTONE_KINDS[gate]}
        preset={{ pieceId, alreadyDone: true }}
        askTime
        icon={ClipboardPen}
        label="It is already done"
        title={inWordsOf(file, MILESTONE_KINDS[gate].title)}
        submitLabel="Record it"
      >
        <Notice tone="incomplete">
          The gate is judged as of the time you give. If it was closed, a nonconformance opens.
        </Notice>
      </EntryButton>
      <ReferButton file={file} conditions={state.unmet.filter(({ pourId }) => !pourId)} />
      {isRevised && <RulingButton file={file} pieceIds={atGate} />}
      <OverrideButtons file={file} state={state} />
    </>
  );
}

function Passed({ file, milestone }: { file: PourFile; milestone: PlantRecord }): ReactNode {
  const show = useShow();
  const results = file.current(gateResultKind).filter(({ body }) => body.causedBy === milestone.id);
  const outcomes = results.map(({ body }) => body.data.outcome);
  const outcome =
    (['unmet', 'overridden'] as const).find((each) => outcomes.includes(each)) ?? 'met';
  const waived = new Set(
    results.flatMap(({ body: { data } }) => [...data.unmet, ...data.overridden]),
  );
  return (
    <Notice tone={OUTCOME_TONES[outcome]} action={<CorrectButton file={file} record={milestone} />}>
      {show.instant(milestone.measuredAt)}, by {milestone.author.name}.{' '}
      {GATE_OUTCOME_NAMES[outcome]}
      {waived.size > 0 && `: ${[...waived].join('; ')}`}.
    </Notice>
  );
}

/** A gate's conditions and its button or, once the work is done, what the gate found. */
export function GateCard({ file, gate, pieceId }: GateCardProps): ReactNode {
  const at = useGateTime(file);
  const state = useMemo(() => evaluateGate(file, { gate, at, pieceId }), [file, gate, at, pieceId]);
  const kind = MILESTONE_KINDS[gate];
  const done: PlantRecord[] = file.current<typeof kind.schema>(kind);
  const milestone = done.find(
    ({ body }) => (body.data as { pieceId?: string }).pieceId === pieceId,
  );
  if (milestone) {
    return (
      <Card title={inWordsOf(file, kind.title)}>
        <Passed file={file} milestone={milestone} />
        <Provisional file={file} milestone={milestone} />
      </Card>
    );
  }

  const met = state.conditions.filter((condition) => condition.isMet);
  const badge = state.isOpen ? (
    <Badge large tone="pass" icon={LockOpen}>
      Open
    </Badge>
  ) : (
    <Badge large tone="incomplete" icon={Lock}>
      Closed
    </Badge>
  );
  return (
    <Card title={inWordsOf(file, `${GATE_NAMES[gate]} gate`)} actions={badge}>
      <Provisional file={file} />
      <Conditions file={file} conditions={[...state.unmet, ...met]} ofPieceId={pieceId} />
      <div className="flex flex-wrap justify-end gap-2 empty:hidden">
        {state.isOpen ? (
          <EntryButton
            {...{ file, kind }}
            preset={{ pieceId, alreadyDone: undefined }}
            askTime
            variant="primary"
            icon={Check}
            label={inWordsOf(file, ACTIONS[gate])}
            submitLabel={inWordsOf(file, ACTIONS[gate])}
          />
        ) : (
          <ShutGateActions file={file} state={state} />
        )}
      </div>
    </Card>
  );
}
