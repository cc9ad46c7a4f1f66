import { useGateTime } from '@/components/forms/work-time';
import { VerdictIcon } from '@/components/judgements/verdict';
import { usePourFile } from '@/data/hooks/pour-file';
import { useShow } from '@/data/hooks/session';
import { SlipsToConfirm } from '@/features/nonconformances/slips-to-confirm';
import { OwnerHolds } from '@/features/owner/owner-holds';
import { WitnessButton, Witnessed } from '@/features/owner/witnessed';
import { Clashes } from '@/features/pours/clashes';
import { FromPaperButton, FromPaperNotice, WorkTimeProvider } from '@/features/pours/from-paper';
import { OnwardLink } from '@/features/pours/next-action';
import { OpenNonconformances } from '@/features/pours/open-nonconformances';
import { StatusBadge } from '@/features/pours/stage-badge';
import { verdictOfStep } from '@/features/pours/step-verdicts';
import { PieceReportsButton } from '@/features/reports/report-buttons';
import { CastDrawingButton } from '@/features/shop-drawings/drawing-buttons';
import { LocationButton } from '@/features/yard/location-button';
import { pieceHref, pourHref } from '@/lib/routes';
import { useIdInAddress } from '@/lib/use-id';
import { ButtonLink } from '@/ui/button';
import { Screen } from '@/ui/screen';
import { Loaded } from '@/ui/states';
import { Tabs } from '@/ui/tabs';
import { PIECE_STEP_NAMES, type PieceListing, type PieceStep } from '@castbook/contracts';
import {
  evaluateGate,
  lineOf,
  type LinePiece,
  pieceStatusOf,
  planOf,
  type PourFile,
} from '@castbook/records';
import { Rows3 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { EditPieceButton } from './edit-piece-button';
import { Holds } from './holds';
import { BACK_TO_PIECES, NotCast } from './not-cast';
import { usePieceListing } from './use-piece';

interface PieceScreenProps {
  step: PieceStep;
  actions?: (file: PourFile, piece: LinePiece) => ReactNode;
  children: (file: PourFile, piece: LinePiece) => ReactNode;
}

function CastPiece(props: PieceScreenProps & { file: PourFile; piece: LinePiece }): ReactNode {
  const { file, piece, step, actions, children } = props;
  const show = useShow();
  const at = useGateTime(file);
  const gate = useMemo(
    () => evaluateGate(file, { gate: 'ship', at, pieceId: piece.id }),
    [file, at, piece],
  );
  const tabs = (Object.keys(PIECE_STEP_NAMES) as PieceStep[]).map((each) => {
    const verdict = each === 'piece' ? undefined : verdictOfStep(gate.conditions, each);
    return {
      href: pieceHref(piece.id, each),
      label: PIECE_STEP_NAMES[each],
      isCurrent: each === step,
      mark: verdict && <VerdictIcon verdict={verdict} />,
    };
  });

  return (
    <Screen
      title={piece.name}
      badge={<StatusBadge status={pieceStatusOf(file, piece.id)} />}
      about={`${piece.project.name} · Mark ${piece.mark.name} · ${show.amount(piece.mark.data.length.value, 'ft')}`}
      back={BACK_TO_PIECES}
      actions={
        <>
          <CastDrawingButton file={file} mark={piece.mark} />
          <LocationButton file={file} piece={piece} />
          {actions?.(file, piece)}
          <WitnessButton file={file} step={step} pieceId={piece.id} />
          {step === 'piece' ? <EditPieceButton pieceId={piece.id} /> : <FromPaperButton />}
          <PieceReportsButton file={file} piece={piece} />
          <ButtonLink href={pourHref(file.id)} icon={Rows3}>
            Pour {planOf(file).name}
          </ButtonLink>
        </>
      }
    >
      <Tabs label="Steps of the piece" tabs={tabs} />
      <FromPaperNotice />
      <OpenNonconformances file={file} pieceId={piece.id} />
      <SlipsToConfirm file={file} pieceId={piece.id} />
      <Holds file={file} pieceId={piece.id} />
      <OwnerHolds file={file} pieceId={piece.id} />
      <Witnessed file={file} step={step} pieceId={piece.id} />
      <Clashes file={file} />
      {children(file, piece)}
      {step !== 'piece' && <OnwardLink file={file} from={pieceHref(piece.id, step)} />}
    </Screen>
  );
}

/** The frame of every screen of the piece in the address. */
export function PieceScreen(props: PieceScreenProps): ReactNode {
  const listingQuery = usePieceListing(useIdInAddress());
  const fileQuery = usePourFile(listingQuery.data?.pourId ?? undefined);
  const framed = (listing: PieceListing, file?: PourFile): ReactNode => {
    const piece = file && lineOf(file).find(({ id }) => id === listing.id);
    if (!piece) return <NotCast listing={listing} />;
    return (
      <WorkTimeProvider key={piece.id} pourId={file.id}>
        <CastPiece {...props} file={file} piece={piece} />
      </WorkTimeProvider>
    );
  };
  return (
    <Loaded query={listingQuery}>
      {(listing) =>
        listing.pourId ? (
          <Loaded query={fileQuery}>{(file) => framed(listing, file)}</Loaded>
        ) : (
          framed(listing)
        )
      }
    </Loaded>
  );
}
