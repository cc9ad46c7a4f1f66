import type { ImportName } from '@castbook/contracts';

interface ImportWords {
  about: string;
  /** What it adds: one, and several. */
  counted: [string, string];
}

export const IMPORT_WORDS: Record<ImportName, ImportWords> = {
  marks: {
    about:
      'A row for each mark. Write strands as 8 @ 2 in; 2 @ 6 in ends 40 in, or copy from another mark.',
    counted: ['mark', 'marks'],
  },
  pieces: {
    about: 'A row for each piece with its mark, or a row for each mark with how many.',
    counted: ['piece', 'pieces'],
  },
  breaks: {
    about:
      'A testing machine’s export. Each row is matched by pour and label, as 26-114 A3, and judged.',
    counted: ['break', 'breaks'],
  },
  'break-history': {
    about:
      'Earlier strength tests of each mix, for trends and forecasts. They hold and release nothing.',
    counted: ['test', 'tests'],
  },
  'strand-packs': {
    about: 'A row for each pack, with its heat, area and modulus.',
    counted: ['pack', 'packs'],
  },
  calibrations: {
    about: 'A row for each point of a jack’s curve. A later calibration replaces the jack’s curve.',
    counted: ['curve', 'curves'],
  },
  'batch-tickets': {
    about:
      'A batch computer’s export, with a row for each ticket or for each material. Tickets find their pours, and are judged.',
    counted: ['ticket', 'tickets'],
  },
};

/** The import that fills the list of a kind of definition. */
export const IMPORTS_BY_KIND: Partial<Record<string, ImportName>> = {
  mark: 'marks',
  'strand-pack': 'strand-packs',
  jack: 'calibrations',
};

export function counted(count: number, [one, many]: [string, string]): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}
