import type {
  Content,
  ContentBase,
  ContentStack,
  ContentTable,
  TableCell,
} from 'pdfmake/interfaces';
import { PADDING, ROW_PADDING, RULE_WIDTH, RULED } from './blocks';

// pdfmake can move a heading only by laying the whole document out again, so these rules are built
// into the content beforehand.

type Block = Extract<Content, object> & ContentBase;

/** A table of no more rows than this stays on one page. */
const FEW_ROWS = 3;

function isBlock(content?: Content): content is Block {
  return typeof content === 'object' && !Array.isArray(content);
}

function isHeading(content?: Content): boolean {
  return isBlock(content) && Boolean(content.headlineLevel);
}

function isLongTable(content: Content): content is ContentTable {
  const table = isBlock(content) ? (content as Partial<ContentTable>).table : undefined;
  return table?.headerRows !== undefined && table.body.length > table.headerRows + FEW_ROWS;
}

function isLooseStack(content: Content): content is ContentStack {
  return isBlock(content) && 'stack' in content && !content.unbreakable;
}

/** As a header row, they stay with the first row and say on each later page what the table is. */
function underHeadings(headings: Content[], { table, ...rest }: ContentTable): Content {
  const columns = table.body[0]?.length ?? 1;
  const cell: TableCell = {
    stack: headings,
    colSpan: columns,
    margin: [-PADDING, -ROW_PADDING, -PADDING, -ROW_PADDING],
  };
  const row = [cell, ...Array<TableCell>(columns - 1).fill({})];
  const headerRows = (table.headerRows ?? 0) + 1;
  const layout = { ...RULED, hLineWidth: (line: number) => (line === 0 ? 0 : RULE_WIDTH) };
  return { ...rest, layout, table: { ...table, headerRows, body: [row, ...table.body] } };
}

function heldTogether(headings: Content[], content: Content): Content {
  if (headings.length === 0) return content;
  if (isLongTable(content)) return underHeadings(headings, content);
  return { stack: [...headings, content], unbreakable: true };
}

/** A bottom margin that does not fit begins a page, which would stay blank. */
function withoutBottomMargin(content: Content): Content {
  if (!isBlock(content)) return content;
  const { margin } = content;
  const bare = Array.isArray(margin)
    ? { ...content, margin: margin.with(3, 0) }
    : { ...content, marginBottom: 0 };
  if (!('stack' in content)) return bare as Content;
  const { stack } = content as ContentStack;
  const last = stack.slice(-1).map(withoutBottomMargin);
  return { ...bare, stack: [...stack.slice(0, -1), ...last] } as Content;
}

/** No page ends in a heading, or in the words that lead from it to what it heads, and none is blank. */
export function withSoundBreaks(all: Content[]): Content[] {
  const blocks: Content[] = [];
  let headings: Content[] = [];
  for (const content of all) {
    if (isHeading(content)) {
      headings.push(content);
      continue;
    }
    const inner = isLooseStack(content) && { ...content, stack: withSoundBreaks(content.stack) };
    blocks.push(heldTogether(headings, inner || content));
    headings = [];
  }
  return [...blocks, ...headings].map((block, index, laid) => {
    const next = laid[index + 1];
    const endsAPage = next === undefined || (isBlock(next) && next.pageBreak === 'before');
    return endsAPage ? withoutBottomMargin(block) : block;
  });
}
