import { isReachable } from '@/data/api/request';
import { useMay } from '@/data/hooks/session';
import { Viewfinder } from '@/features/scanning/viewfinder';
import { useWatched } from '@/lib/watched';
import { ActionBar } from '@/ui/action-bar';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Screen } from '@/ui/screen';
import { Notice } from '@/ui/states';
import { piecesInShort } from '@castbook/records';
import { ScanLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { DELIVERIES } from './links';
import { ShipButton } from './ship-button';
import { countOfPieces, useLoad } from './use-load';
import { useLoadingScans } from './use-loading-scans';
import { YardList } from './yard-list';

const TITLE = 'Ship a truckload';

function LoadingScreen(): ReactNode {
  const load = useLoad();
  const { result, leftOff, onScan } = useLoadingScans(load);
  const isOnline = useWatched(isReachable);
  const count = load.pieces.length;

  const scanned = (
    <div className="flex w-full flex-col gap-2 empty:hidden">
      {result && <Notice tone={result.tone}>{result.message}</Notice>}
      {leftOff.length > Number(result?.tone === 'fail') && (
        <Notice tone="incomplete">Scanned, but not ready: {piecesInShort(leftOff)}.</Notice>
      )}
    </div>
  );
  const scanButton = (
    <DialogButton label="Scan pieces" icon={ScanLine}>
      {(close) => (
        <>
          {scanned}
          <div className="mx-auto flex w-full max-w-sm flex-col gap-2">
            <Viewfinder onScan={onScan} />
          </div>
          <Button variant="primary" onClick={close}>
            Done, with {countOfPieces(count)}
          </Button>
        </>
      )}
    </DialogButton>
  );

  return (
    <Screen
      title={TITLE}
      about="Scan or select each piece on the truck."
      back={DELIVERIES}
      actions={scanButton}
    >
      {!isOnline && (
        <Notice tone="incomplete">
          A truckload needs the server, which cannot be reached. You can still ship each piece from
          its own Shipping tab.
        </Notice>
      )}
      <YardList load={load} />
      <ActionBar label="On the truck">
        {scanned}
        <p className="min-w-32 flex-1">
          <span className="block font-bold">
            {count > 0 ? `${countOfPieces(count)} on the truck` : 'The truck is empty'}
          </span>
          <span className="line-clamp-2 text-sm text-muted">
            {piecesInShort(load.pieces.map(({ name }) => name))}
          </span>
        </p>
        {count > 0 && (
          <Button variant="quiet" onClick={load.clear}>
            Clear
          </Button>
        )}
        <ShipButton load={load} disabled={count === 0 || !isOnline} />
      </ActionBar>
    </Screen>
  );
}

export function TruckloadScreen(): ReactNode {
  if (useMay('measure')) return <LoadingScreen />;
  return (
    <Screen title={TITLE} back={DELIVERIES}>
      <Notice>Only the plant’s staff can ship pieces.</Notice>
    </Screen>
  );
}
