import { markSchema, parse } from '@castbook/contracts';
import { SECTION_LIBRARY, sectionOf } from '@castbook/engine';
import { planImport } from './plan-import';

const NEW_PROJECT = { marks: [], pieces: [], reading: {} };
const PROJECT_ID = '7d7b2a3e-8f0f-4b55-9a55-0f6f3c1d2e4a';

const column = (name, guids: string[], more = {}) => ({
  name,
  pieces: guids.map((guid) => ({ guid })),
  product: 'column',
  length: 240,
  width: 24,
  depth: 24,
  concreteClass: 'C45/55',
  ...more,
});

const STRENGTHS = {
  'releaseStrength: Concrete of class C45/55': '3500 psi',
  'designStrength: Concrete of class C45/55': '6500 psi',
};

const plan = (model, design = NEW_PROJECT, request = {}) =>
  planImport(model, design, request, 'us');

/** The project as an import of this model leaves it. `edits` are made by hand afterward. */
function imported(model, { edits = {}, onPours = [], answers = STRENGTHS } = {}) {
  const { marks } = plan(model, NEW_PROJECT, { answers });
  return {
    marks: marks.map(({ found: { name }, fields }) => {
      const data = parse(markSchema, { ...fields, ...edits, projectId: PROJECT_ID });
      return { id: `id ${name}`, name, retired: false, data };
    }),
    pieces: model.flatMap(({ name, pieces }) =>
      pieces.map(({ guid }, index) => ({
        name: `${name}-${index + 1}`,
        retired: false,
        isOnPour: onPours.includes(guid),
        data: { markId: `id ${name}`, guid },
      })),
    ),
    reading: Object.fromEntries(model.map((mark) => [`id ${mark.name}`, mark])),
  };
}

const keysOf = ({ questions }) => questions.map(({ key }) => key);
const namesOf = (list) => list.map(({ name }) => name);
const pairsOf = ({ pairs }) => pairs.map(({ found, known }) => [found.guid, known?.name]);

describe('a first model', () => {
  it('is asked once about what its marks lack, and a cube class is never assumed', () => {
    const balcony = (name) =>
      column(name, [name], { product: undefined, description: `BALKON [${name}]` });
    const model = [balcony('A'), balcony('B'), column('C', ['c'])];
    const { questions, marks } = plan(model);
    expect(questions.map(({ key, marks }) => [key, marks])).toEqual([
      ['product: Pieces that the model calls BALKON', ['A', 'B']],
      ['releaseStrength: Concrete of class C45/55', ['A', 'B', 'C']],
      ['designStrength: Concrete of class C45/55', ['A', 'B', 'C']],
    ]);
    expect(marks[2].fields.designStrength).toBeUndefined();
  });

  it('takes no answer that was not offered', () => {
    const answers = { ...STRENGTHS, 'product: Pieces with no description': 'constructor' };
    const { questions } = plan([column('A', ['a'], { product: undefined })], NEW_PROJECT, {
      answers,
    });
    expect(questions.map(({ isAnswered }) => isAnswered)).toEqual([false, true, true]);
  });

  it('names a standard girder, and asks for the grade of its strands', () => {
    const { outline, voids, width, depth } = sectionOf({
      shape: 'library',
      name: Object.keys(SECTION_LIBRARY)[2],
    });
    const strands = [-2, 2].map((x) => ({ x, y: 2 }));
    const girder = column('G', ['g'], {
      product: 'i-beam',
      section: { outline, voids },
      width,
      depth,
      strandGroups: [{ diameter: 0.598, force: 43_940, strands }],
    });
    const { questions, marks } = plan([girder]);
    expect(Object.keys(questions.at(-1).field.input.options)).toEqual(['0.6', '0.6-250']);
    expect(marks[0].fields).toMatchObject({
      section: { shape: 'library', name: Object.keys(SECTION_LIBRARY)[2] },
      finalForce: '43.94 kip',
      strands: [{ x: '-2 in', y: '2 in' }, { x: '2 in' }],
    });
  });

  it("can give planks the strands of one of the project's marks", () => {
    const edits = { strands: [{ x: '0 in', y: '2 in' }], strandSize: '1/2', finalForce: '29 kip' };
    const design = imported([column('H1', ['h'])], { edits });
    const answers = { ...STRENGTHS, 'strands: Pieces with no description': 'id H1' };
    const { marks } = plan([column('H2', ['i'], { product: 'hollow-core' })], design, { answers });
    expect(marks[0].fields).toMatchObject(edits);
  });
});

describe('a revised model', () => {
  const model = [column('A', ['a1', 'a2']), column('B', ['b1'])];

  it('changes nothing if it is the same', () => {
    const again = plan(model, imported(model));
    expect(again).toMatchObject({ questions: [], goneMarks: [], gonePieces: [], warnings: [] });
    expect(again.marks.map(({ fields }) => fields)).toEqual([{}, {}]);
  });

  it('revises only what the model has changed, and keeps what was refined by hand', () => {
    const section = { shape: 'octagonal-pile', width: '20 in' };
    const design = imported(model, { edits: { section } });
    const { marks, warnings } = plan([column('A', ['a1', 'a2'], { length: 252 })], design);
    expect(marks[0].fields).toEqual({ length: '252 in' });
    expect(warnings).toEqual([expect.stringMatching(/keep the section.*: A\.$/)]);
  });

  it('is asked about the strengths again when its class of concrete changes', () => {
    const revised = [column('A', ['a1', 'a2'], { concreteClass: 'C50/60' })];
    expect(keysOf(plan(revised, imported(model)))).toEqual([
      'releaseStrength: Concrete of class C50/60',
      'designStrength: Concrete of class C50/60',
    ]);
  });

  it('lists what is gone, but not what was left out', () => {
    const fewer = plan([column('A', ['a2'])], imported(model));
    expect([namesOf(fewer.goneMarks), namesOf(fewer.gonePieces)]).toEqual([['B'], ['A-1', 'B-1']]);
    const leftOut = plan([model[0], column('B', ['b9'])], imported(model), { leaveOut: ['B'] });
    expect([leftOut.goneMarks, leftOut.gonePieces]).toEqual([[], []]);
  });

  it('renames a mark whose pieces all have a new one', () => {
    const { marks, goneMarks } = plan([column('Z', ['a1', 'a2']), model[1]], imported(model));
    expect([marks[0].known.name, marks[0].fields, goneMarks]).toEqual(['A', { name: 'Z' }, []]);
  });

  it('never lets a piece of one mark stand for another', () => {
    const split = [column('A', ['a1']), column('A2', ['a2'], { length: 300 }), model[1]];
    const { marks } = plan(split, imported(model, { onPours: ['a2'] }), { answers: STRENGTHS });
    expect([pairsOf(marks[1]), namesOf(marks[1].remarked)]).toEqual([[['a2', undefined]], ['A-2']]);
  });

  it('is asked whether new GUIDs are new pieces', () => {
    const design = imported(model, { onPours: ['a2'] });
    const answered = (answer) =>
      plan([column('A', ['x'])], design, { answers: { 'guids: Pieces with new GUIDs': answer } });
    expect(answered('').questions).toMatchObject([{ isAnswered: false }]);
    expect(pairsOf(answered('same').marks[0])).toEqual([['x', 'A-2']]);
    expect(pairsOf(answered('more').marks[0])).toEqual([['x', undefined]]);
  });
});
