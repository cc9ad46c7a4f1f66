import { useGateTime } from '@/components/forms/work-time';
import { VerdictIcon } from '@/components/judgements/verdict';
import { usePourFile } from '@/data/hooks/pour-file';
import { MaterialNotices } from '@/features/gradings/material-notices';
import { SlipsToConfirm } from '@/features/nonconformances/slips-to-confirm';
import { CommentButton } from '@/features/owner/comment-button';
import { OwnerHolds } from '@/features/owner/owner-holds';
import { WitnessButton, Witnessed } from '@/features/owner/witnessed';
import { PourReportsButton } from '@/features/reports/report-buttons';
import { TicketNotices } from '@/features/tickets/ticket-notices';
import { POUR_TAB_NAMES, pourHref, type PourTab } from '@/lib/routes';
import { useIdInAddress } from '@/lib/use-id';
import { Screen } from '@/ui/screen';
import { Loaded } from '@/ui/states';
import { Tabs } from '@/ui/tabs';
import { formatDay } from '@castbook/engine';
import {
  bedsInWords,
  detensioningConditions,
  evaluateGate,
  inWordsOf,
  isStripped,
  mixesInWords,
  planOf,
  type PourFile,
  releasedAt,
  stageOf,
  strandGroupsOf,
} from '@castbook/records';
import { type ReactNode, useMemo } from 'react';
import { Clashes } from './clashes';
import { FromPaperButton, FromPaperNotice, WorkTimeProvider } from './from-paper';
import { OnwardLink } from './next-action';
import { OpenNonconformances } from './open-nonconformances';
import { StageBadge } from './stage-badge';
import { verdictOfStep } from './step-verdicts';

function StepTabs({ file, step }: { file: PourFile; step: PourTab }): ReactNode {
  const at = useGateTime(file);
  const conditions = useMemo(() => {
    const gates = (['pour', 'release'] as const).map((gate) => evaluateGate(file, { gate, at }));
    const afterRelease = releasedAt(file) ? detensioningConditions(file) : [];
    // A tick for the detensioning would pass off a release through a shut gate as good.
    const outstanding = afterRelease.filter(({ verdict }) => verdict !== 'pass');
    return [...gates.flatMap((gate) => gate.conditions), ...outstanding];
  }, [file, at]);
  const isStrandless = isStripped(file) && strandGroupsOf(file).length === 0;
  const shown = (Object.keys(POUR_TAB_NAMES) as PourTab[]).filter(
    (each) => each === step || each !== 'stressing' || !isStrandless,
  );
  const tabs = shown.map((each) => {
    const verdict = each === 'plan' ? undefined : verdictOfStep(conditions, each);
    return {
      href: pourHref(file.id, each),
      label: inWordsOf(file, POUR_TAB_NAMES[each]),
      isCurrent: each === step,
      mark: verdict && <VerdictIcon verdict={verdict} />,
    };
  });
  return <Tabs label="Steps of the pour" tabs={tabs} />;
}

interface PourScreenProps {
  step: PourTab;
  actions?: (file: PourFile) => ReactNode;
  children: (file: PourFile) => ReactNode;
}

/** The frame of every screen of the pour in the address. */
export function PourScreen({ step, actions, children }: PourScreenProps): ReactNode {
  return (
    <Loaded query={usePourFile(useIdInAddress())}>
      {(file) => (
        <WorkTimeProvider key={file.id} pourId={file.id}>
          <Screen
            title={`Pour ${planOf(file).name}`}
            badge={<StageBadge stage={stageOf(file)} file={file} />}
            about={[bedsInWords(file), mixesInWords(file), formatDay(planOf(file).plannedFor)].join(
              ' · ',
            )}
            back={{ href: '/pours/', label: 'pours' }}
            actions={
              <>
                {actions?.(file)}
                {step !== 'plan' && <FromPaperButton />}
                {step !== 'inspection' && <WitnessButton file={file} step={step} />}
                <CommentButton file={file} />
                <PourReportsButton file={file} />
              </>
            }
          >
            <StepTabs file={file} step={step} />
            <FromPaperNotice />
            <OpenNonconformances file={file} />
            <MaterialNotices file={file} />
            <TicketNotices file={file} />
            <SlipsToConfirm file={file} />
            <OwnerHolds file={file} />
            {step !== 'inspection' && <Witnessed file={file} step={step} />}
            <Clashes file={file} />
            {children(file)}
            {step !== 'plan' && <OnwardLink file={file} from={pourHref(file.id, step)} />}
          </Screen>
        </WorkTimeProvider>
      )}
    </Loaded>
  );
}
