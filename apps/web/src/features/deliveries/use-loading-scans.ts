import { get } from '@/data/api/client';
import { pieceIdIn } from '@/features/scanning/read-code';
import { useScans } from '@/features/scanning/scans';
import { useChangingQuery } from '@/lib/address';
import { PIECE_STATUS_NAMES, type YardPiece } from '@castbook/contracts';
import { useEffect, useRef, useState } from 'react';
import { truckloadHref } from './links';
import type { Load } from './use-load';

export interface ScanResult {
  tone: 'pass' | 'fail';
  message: string;
}

interface LoadingScans {
  /** What came of the latest scan. */
  result?: ScanResult;
  /** The scanned pieces that were left off. A later scan must not hide them. */
  leftOff: string[];
  onScan: (href: string) => void;
}

function whyNot({ name, status, needs }: YardPiece): string {
  if (status !== 'in-storage')
    return `${name} cannot ship. Its status is: ${PIECE_STATUS_NAMES[status]}.`;
  const titles = [...new Set(needs.map(({ title }) => title))].join('; ');
  return `${name} cannot ship. It still needs: ${titles}.`;
}

/** Puts each scanned piece on the truck if it is ready, and so too a piece named in the address. */
export function useLoadingScans(load: Load): LoadingScans {
  const [result, setResult] = useState<ScanResult>();
  const [refused, setRefused] = useState<{ id: string; name: string }[]>([]);

  const addPiece = async (pieceId: string): Promise<ScanResult> => {
    const piece = await get(`/yard/pieces/${pieceId}`);
    if (piece.isReady) {
      load.add([piece]);
      return { tone: 'pass', message: `${piece.name} is on the truck.` };
    }
    load.remove(piece.id);
    setRefused((before) => [...before.filter(({ id }) => id !== piece.id), piece]);
    return { tone: 'fail', message: whyNot(piece) };
  };
  const tryPiece = (pieceId: string): void =>
    void addPiece(pieceId).then(setResult, ({ message }: Error) =>
      setResult({ tone: 'fail', message }),
    );
  const onScan = (href: string): void => {
    const pieceId = pieceIdIn(href);
    if (pieceId) tryPiece(pieceId);
    else setResult({ tone: 'fail', message: 'That label is not a piece’s.' });
  };
  useScans(onScan);

  const [query, replaceQuery] = useChangingQuery();
  const named = query.get('piece');
  const tried = useRef<string>(undefined);
  useEffect(() => {
    if (!named || tried.current === named) return;
    tried.current = named;
    tryPiece(encodeURIComponent(named));
    replaceQuery(truckloadHref());
  });

  const leftOff = refused.filter(({ id }) => !load.has(id)).map(({ name }) => name);
  return { result, leftOff, onScan };
}
