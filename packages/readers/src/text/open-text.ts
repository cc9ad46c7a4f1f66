import { Refusal } from '@castbook/engine';
import { checkCount } from '../limits';
import { firstOf, type Progress, type RawRow, type Sheet } from '../table/sheet';
import { encodingOf } from './encoding';
import { linesOf } from './lines';
import { isInOneColumn, unwrapped } from './one-column';
import { DECLARED_SEPARATOR, type Separator, separatorOf } from './separator';
import { splitCells } from './split-cells';

const SAMPLE_LINES = 1000;
const MAX_LINES_IN_A_CELL = 100;

export function openText(bytes: Uint8Array): Sheet {
  const encoding = encodingOf(bytes);
  const sample = firstOf(linesOf(bytes, encoding), SAMPLE_LINES);
  checkIsTable(sample.join('\n').trim().slice(0, 4096));
  const outer = separatorOf(sample);
  const isWrapped = isInOneColumn(sample, outer);
  const separator = isWrapped ? separatorOf([...unwrapped(sample, outer)]) : outer;
  const lines = (onProgress?: Progress): Generator<string, undefined> => {
    const saved = linesOf(bytes, encoding, onProgress);
    return isWrapped ? unwrapped(saved, outer) : saved;
  };
  return {
    name: '',
    hidden: false,
    separator: separator.character,
    rows: (onProgress) => rowsOf(lines(onProgress), separator),
  };
}

function checkIsTable(start: string): void {
  if (start === '') throw new Refusal('file', 'The file is empty.');
  const controls = [...start].filter((character) => character < ' ' && !/\s/.test(character));
  if (controls.length > start.length / 50) {
    throw new Refusal('file', 'The file is not text or a workbook. Export it as CSV or xlsx.');
  }
  // Many programs export these under the name .xls.
  if (
    /^(<|MIME-Version:)/i.test(start) &&
    /<table[\s>]|schemas-microsoft-com:office/i.test(start)
  ) {
    throw new Refusal(
      'file',
      'The file is a web page or XML, even if it is named .xls. Open it in Excel, and save it as xlsx.',
    );
  }
  if (/^(<(\?xml|!doctype|html|table)|\[?\s*\{\s*")/i.test(start)) {
    throw new Refusal('file', 'The file is a web page, XML or JSON. Export it as CSV or xlsx.');
  }
}

function* rowsOf(lines: Iterator<string, undefined>, separator: Separator): Generator<RawRow> {
  const ahead: string[] = [];

  /** The lines that finish a quoted cell. None, if its quote was a stray one. */
  function continuation(first: string): string[] {
    for (let count = 1; count <= MAX_LINES_IN_A_CELL; count++) {
      const next = ahead[count - 1] ?? lines.next().value;
      if (next === undefined) break;
      ahead[count - 1] = next;
      if (!next.includes('"')) continue;
      const afterQuote = /"\s*?([^ ]|$)/.exec(next.replaceAll('""', ''))?.[1];
      if (afterQuote && afterQuote !== separator.character) break;
      const record = [first, ...ahead.slice(0, count)].join('\n');
      if (splitCells(record, separator, false)) return ahead.splice(0, count);
    }
    return [];
  }

  let rows = 0;
  for (let line = 1; ; line++) {
    const text = ahead.shift() ?? lines.next().value;
    if (text === undefined) return;
    if (text === '' || (line === 1 && DECLARED_SEPARATOR.test(text))) continue;
    checkCount('rows', ++rows);

    const startLine = line;
    let cells = splitCells(text, separator, false);
    if (!cells) {
      const more = continuation(text);
      line += more.length;
      cells = splitCells([text, ...more].join('\n'), separator, true) ?? [];
    }
    while (cells.at(-1) === '') cells.pop();
    checkCount('columns', cells.length);
    if (cells.length > 0) yield { line: startLine, cells };
  }
}
