import { strToU8, zipSync } from 'fflate';
import { openSheets } from '../table/open-sheets';

const STRUCK = '<r><rPr><strike/></rPr><t>4100</t></r><r><t> 4010</t></r>';

function sheetOf(xml) {
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Breaks" r:id="r1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationship Id="r1" Target="one.xml"/>',
    'xl/sharedStrings.xml': `<sst><si>${STRUCK}</si><si><r><rPr><strike val="0"/></rPr><t>strike</t></r></si></sst>`,
    'xl/styles.xml': `<fonts><font/><font><strike/></font><font><strike val="false"/></font></fonts>
      <cellXfs><xf/><xf fontId="1"/><xf fontId="2"/><xf numFmtId="16" fontId="1"/></cellXfs>`,
    'xl/one.xml': xml,
  };
  const files = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return openSheets(zipSync(Object.fromEntries(files)))[0];
}
const rowsOf = (xml) => [...sheetOf(xml).rows()];

it('tells text struck out by its font, its row or a run', () => {
  const rows = rowsOf(`
    <row><c s="1"><v>1</v></c><c s="2"><v>2</v></c><c s="1"/></row>
    <row s="1" customFormat="1"><c><v>1</v></c><c s="2"><v>2</v></c></row>
    <row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>
    <row><c t="inlineStr"><is>${STRUCK}</is></c></row>`);
  expect(rows.map((row) => row.notes)).toEqual(Array(4).fill({ 0: ['struck-out'] }));
});

it('tells dates, errors and formulas that were never calculated', () => {
  const rows = rowsOf(`
    <row><c s="3"><v>46024</v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c></row>
    <row><c r="B2"><f>A1</f><v/></c></row>
    <row><c t="str"><f>""</f><v></v></c></row>`);
  expect(rows).toEqual([
    {
      line: 1,
      cells: ['2026-01-02', '#DIV/0!'],
      notes: { 0: ['stored-as-date', 'struck-out'], 1: ['error'] },
    },
    { line: 2, cells: ['', ''], notes: { 1: ['formula-without-value'] } },
  ]);
});

it('tells hidden rows, hidden columns and merged cells', () => {
  const cell = '<c><v>1</v></c>';
  const sheet = sheetOf(`
    <cols><col min="1" max="1" hidden="false"/><col min="2" max="3" hidden="1"/><col min="5" max="5" width="0"/></cols>
    <row hidden="true">${cell}</row><row hidden="0">${cell}</row><row ht="0">${cell}</row>
    <mergeCells><mergeCell ref="B1:AA2"/></mergeCells>`);
  expect([...sheet.rows()].map((row) => row.hidden)).toEqual([true, undefined, true]);
  expect(sheet.layout?.()).toEqual({
    merges: [{ firstLine: 1, lastLine: 2, firstColumn: 1, lastColumn: 26 }],
    hiddenColumns: [1, 2, 4],
  });
});
