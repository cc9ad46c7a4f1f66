import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { Card } from '@/ui/card';
import {
  jackKind,
  type PourFile,
  type Receipt,
  type SheetProposal,
  strandPackKind,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { SheetForm } from './sheet-form';

interface ProposedSheetProps {
  file: PourFile;
  proposal: SheetProposal;
  onSaved: (receipt: Receipt) => void;
}

/** A guess among several would put a wrong heat or curve on the record. */
function onlyOne(choices: { id: string }[] = []): string | undefined {
  return choices.length === 1 ? choices[0]?.id : undefined;
}

export function keyOfProposal({ pieceId, strands }: SheetProposal): string {
  return pieceId ? `${pieceId} ${strands}` : strands;
}

export function ProposedSheet({ file, proposal, onSaved }: ProposedSheetProps): ReactNode {
  const jacks = useDefinitions(jackKind, PICKER_QUERY).data?.items;
  const packs = useDefinitions(strandPackKind, PICKER_QUERY).data?.items;
  const { pieceId, method } = proposal;
  const preset = pieceId ? { pieceId, method } : undefined;
  const initial = {
    ...proposal,
    jackId: proposal.jackId ?? onlyOne(jacks),
    packId: proposal.packId ?? onlyOne(packs?.filter(({ data }) => data.size === proposal.size)),
  };
  const what = proposal.pieceId ? 'tendons' : 'strands';
  return (
    <Card title={`${proposal.name}: ${what} ${proposal.strands}`}>
      <SheetForm
        isProposed
        {...{ file, initial, onSaved }}
        preset={preset}
        copyOfId={keyOfProposal(proposal)}
      />
    </Card>
  );
}
