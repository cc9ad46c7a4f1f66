import { markField } from '../questions';
import { isSameAmount, isSameLength, type Part, sortOf, typed } from './part';

export const productPart: Part = {
  title: 'product',
  keys: ['product'],
  agrees: (mark, { product = mark.product }) => product === mark.product,
  fieldsOf: (found, { ask }) => ({
    product: found.product ?? ask(markField('product'), sortOf(found)),
  }),
};

export const lengthPart: Part = {
  title: 'length',
  keys: ['length'],
  agrees: (mark, found) => isSameLength(mark.length.value, found.length),
  fieldsOf: ({ length, name }, { ask, units }) => ({
    length: typed(length, 'in', units) ?? ask(markField('length'), `Mark ${name}`),
  }),
};

export const weightPart: Part = {
  title: 'weight',
  keys: ['weight'],
  agrees: (mark, found) => isSameAmount(mark.weight?.value, found.weight),
  fieldsOf: ({ weight }, { units }) => ({ weight: typed(weight, 'lbm', units) }),
};

const STRENGTHS = ['releaseStrength', 'designStrength'] as const;

/** A class never becomes a strength: C45/55 names two, and the plant's cylinders may follow neither. */
export const concretePart: Part = {
  title: 'concrete',
  keys: ['concreteClass', ...STRENGTHS],
  agrees: (mark, found) =>
    (found.concreteClass ?? mark.concreteClass) === mark.concreteClass &&
    STRENGTHS.every((name) => isSameAmount(mark[name].value, found[name])),
  fieldsOf(found, { ask, units, known }) {
    const { concreteClass = known?.concreteClass } = found;
    const about = concreteClass ? `Concrete of class ${concreteClass}` : 'Concrete with no class';
    const sameConcrete = known?.concreteClass === concreteClass ? known : undefined;
    const strengths = STRENGTHS.map((name) => [
      name,
      typed(found[name], 'psi', units) ?? sameConcrete?.[name].typed ?? ask(markField(name), about),
    ]);
    return { concreteClass, ...Object.fromEntries(strengths) };
  },
};
