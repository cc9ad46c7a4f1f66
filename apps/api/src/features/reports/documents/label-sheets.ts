import type { Paper } from '@castbook/contracts';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { Label } from '../labels';
import { PAPERS } from '../parts/page';
import { widthOf } from '../pdf/fonts';
import { qrCode } from '../pdf/qr-code';
import type { LabelOrder, PrintSettings } from '../print-job';

/** In points. The labels are centred on their sheet. */
interface Stock {
  across: number;
  down: number;
  width: number;
  height: number;
  gap: number;
}

const MM = 72 / 25.4;

/** Avery 5163 and 5160 on Letter, and L7163 and L7160 on A4. */
const STOCKS: Record<LabelOrder['type'], Record<Paper, Stock>> = {
  'piece-labels': {
    letter: { across: 2, down: 5, width: 288, height: 144, gap: 13.5 },
    a4: { across: 2, down: 7, width: 99.1 * MM, height: 38.1 * MM, gap: 2.5 * MM },
  },
  'cylinder-labels': {
    letter: { across: 3, down: 10, width: 189, height: 72, gap: 9 },
    a4: { across: 3, down: 7, width: 63.5 * MM, height: 38.1 * MM, gap: 2.5 * MM },
  },
};

const MIN_FONT_SIZE = 5;
const LINE_HEIGHT = 1.2;
const NAME_LINES = 2.2;

/** One line that fits: in smaller type if need be, and then cut short. */
function fitted(
  text: string,
  width: number,
  wantedSize: number,
): { text: string; fontSize: number } {
  const characters = [...text.replace(/\s+/g, ' ')];
  let shown = characters.join('');
  const fontSize = Math.max(MIN_FONT_SIZE, Math.min(wantedSize, (width - 1) / widthOf(shown, 1)));
  while (widthOf(shown, fontSize) > width) {
    characters.pop();
    shown = `${characters.join('')}…`;
  }
  return { text: shown, fontSize };
}

function labelAt(
  label: Label,
  x: number,
  y: number,
  { width, height }: Stock,
  { origin, plant }: PrintSettings,
): Content[] {
  const padding = height / 11;
  const side = Math.min(height - 2 * padding, width * 0.42);
  const left = x + side + 2 * padding;
  const room = x + width - padding - left;
  const lines = plant.isSample ? [...label.lines, 'Synthetic sample'] : label.lines;
  const step = side / (NAME_LINES + lines.length);
  const top = y + (height - side) / 2;
  const size = step / LINE_HEIGHT;
  return [
    { ...qrCode(origin + label.path, side), absolutePosition: { x: x + padding, y: top } },
    {
      ...fitted(label.name, room, size * NAME_LINES),
      bold: true,
      noWrap: true,
      absolutePosition: { x: left, y: top },
    },
    ...lines.map((line, index) => ({
      ...fitted(line, room, Math.min(size, 10)),
      noWrap: true,
      absolutePosition: { x: left, y: top + step * (NAME_LINES + index) },
    })),
  ];
}

export function labelSheets(
  labels: Label[],
  { type, skip = 0 }: LabelOrder,
  settings: PrintSettings,
): TDocumentDefinitions {
  const paper = PAPERS[settings.paper];
  const stock = STOCKS[type][settings.paper];
  const { across, down, width, height, gap } = stock;
  const onASheet = across * down;
  const left = (paper.width - across * (width + gap) + gap) / 2;
  const top = (paper.height - down * height) / 2;
  const content = labels.map((label, index): Content => {
    const place = (index + skip) % onASheet;
    const x = left + (place % across) * (width + gap);
    const y = top + Math.floor(place / across) * height;
    const startsASheet = place === 0 && index > 0;
    return [
      { text: ' ', fontSize: 1, pageBreak: startsASheet ? 'before' : undefined },
      ...labelAt(label, x, y, stock, settings),
    ];
  });
  return {
    info: { title: 'Labels', creator: 'Castbook' },
    pageSize: paper,
    pageMargins: 0,
    content,
  };
}
