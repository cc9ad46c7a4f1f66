import { type RefObject, useEffect, useState } from 'react';
import { openSheets, type Sheets } from './sheets';

interface SheetState {
  /** Undefined until the file is open. */
  count?: number;
  isDrawn: boolean;
  hasFailed: boolean;
}

/** Keeps one sheet of a file drawn in `paper`, sharp at the paper's present width. */
export function useSheet(
  paper: RefObject<HTMLElement | null>,
  bytes: ArrayBuffer,
  sheet: number,
  zoom: number,
): SheetState {
  const [sheets, setSheets] = useState<Sheets>();
  const [outcome, setOutcome] = useState<{ sheet: number; hasFailed: boolean }>();

  useEffect(() => {
    const opening = openSheets(bytes);
    opening.then(setSheets, () => setOutcome({ sheet: 1, hasFailed: true }));
    return () =>
      void opening.then(
        (opened) => opened.close(),
        () => undefined,
      );
  }, [bytes]);

  useEffect(() => {
    const place = paper.current;
    if (!sheets || !place) return;
    let isWanted = true;
    const show = (canvas?: HTMLCanvasElement): void => {
      if (!isWanted) return;
      // Safari frees a canvas late unless it is emptied.
      place.querySelector('canvas')?.setAttribute('width', '0');
      place.replaceChildren(...(canvas ? [canvas] : []));
      setOutcome({ sheet, hasFailed: !canvas });
    };
    sheets.draw(sheet, place.clientWidth * devicePixelRatio).then(show, () => show());
    return () => void (isWanted = false);
  }, [paper, sheets, sheet, zoom]);

  const isCurrent = outcome?.sheet === sheet;
  return {
    count: sheets?.count,
    isDrawn: isCurrent && !outcome.hasFailed,
    hasFailed: isCurrent && outcome.hasFailed,
  };
}
