import type { Content } from 'pdfmake/interfaces';
import { labelSheets } from '../src/features/reports/documents/label-sheets';
import type { Label } from '../src/features/reports/labels';
import * as blocks from '../src/features/reports/pdf/blocks';
import { render } from '../src/features/reports/pdf/render';
import type { PrintSettings } from '../src/features/reports/print-job';

// Documents for the tests of the layout, which run here because Jest cannot load pdfmake.

const { aside, banner, facts, heading, leadIn, paragraph, strong, subheading, table } = blocks;
const SMALL_PAGE = { pageSize: { width: 612, height: 260 }, defaultStyle: { fontSize: 8.5 } };

function rows(count: number, lines = 1): Content[][] {
  return Array.from({ length: count }, () => [Array(lines).fill('body').join('\n')]);
}

const SHAPES: Record<string, () => Content[]> = {
  paragraph: () => [heading('HEAD'), paragraph('body')],
  banner: () => [heading('HEAD'), banner('pass', 'body')],
  facts: () => [heading('HEAD'), subheading('HEAD'), ...facts({ body: 'body' })],
  'short table': () => [subheading('HEAD'), ...table({ HEAD: 1 }, rows(2, 3))],
  'long table': () => [
    heading('HEAD'),
    leadIn(paragraph('HEAD')),
    ...table({ HEAD: 1 }, rows(6, 2)),
  ],
  'bare table': () => table({ HEAD: 1 }, rows(5, 4)),
  'row taller than a page': () => [
    heading('HEAD'),
    ...table({ HEAD: 1 }, [...rows(1, 25), ...rows(4)]),
  ],
};

/** The shape again and again, each time begun a little lower on a new page. */
export function atEveryHeight({
  shape,
  heights,
}: {
  shape: string;
  heights: number[];
}): Promise<Buffer> {
  const content = heights.flatMap((height, index): Content[] => [
    { text: 'top', marginTop: height, pageBreak: index > 0 ? 'before' : undefined },
    ...(SHAPES[shape]?.() ?? []),
  ]);
  return render({ ...SMALL_PAGE, content });
}

/** Each name is in one kind of place only, so that each place must bring its own fonts. */
export function withNames(
  names: Record<'header' | 'footer' | 'cell' | 'bold', string>,
): Promise<Buffer> {
  return render({
    header: (page) => (page > 1 ? aside(names.header) : ''),
    footer: () => aside(names.footer),
    content: [
      ...table({ Name: 1 }, [[names.cell]]),
      { text: ['By ', strong(names.bold)], pageBreak: 'before' },
    ],
  });
}

export function labelled(label: Label): Promise<Buffer> {
  const settings = { paper: 'letter', origin: 'castbook:', plant: {} } as PrintSettings;
  return render(labelSheets([label], { type: 'cylinder-labels' }, settings));
}
