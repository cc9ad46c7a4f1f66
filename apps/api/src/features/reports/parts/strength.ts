import {
  BREAK_PURPOSE_NAMES,
  type BreakPurpose,
  CYLINDER_SIZE_NAMES,
  CYLINDER_USE_NAMES,
} from '@castbook/contracts';
import { CYLINDER_CURES, hoursBetween, type Verdict, worstOf } from '@castbook/engine';
import {
  coreTestKind,
  type Cylinder,
  cylinderLabelsOf,
  cylinderSetsOf,
  governingTests,
  inWordsOf,
  maturityEstimateKind,
  type PourFile,
  type Project,
  purposeAt,
  specimenOf,
  strengthOf,
  strengthRequirement,
  type StrengthTest,
  strengthTestsOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import {
  aside,
  banner,
  leadIn,
  lines,
  NONE,
  paragraph,
  strong,
  subheading,
  subsection,
  table,
  verdictWord,
} from '../pdf/blocks';
import { findings } from './checks';
import { detailsOf, entriesTable, remarksOn, whoAndWhen } from './entries';
import type { Report } from './report';
import type { Topic } from './topic';

const PURPOSES: BreakPurpose[] = ['release', 'design'];
const FINDINGS = { pass: 'reached', fail: 'NOT reached', incomplete: 'not yet shown' };
const IN_OWN_COLUMN = ['Load', 'Broken for'];

function cylinderRow(
  report: Report,
  file: PourFile,
  cylinder: Cylinder,
  isVoid: boolean,
): Content[] {
  const { label, loadNumber, size, cure, use, mouldedAt, broken, discarded } = cylinder;
  const name = lines(strong(label), aside(`Load ${loadNumber}${isVoid ? ', turned away' : ''}`));
  const withWhom = cylinder.sharedFrom ? '\nWith another pour' : '';
  const made = lines(
    `${CYLINDER_SIZE_NAMES[size]}, ${CYLINDER_CURES[cure].toLowerCase()}`,
    aside(`${report.time(mouldedAt)}${withWhom}`),
  );
  if (!broken) {
    const fate = discarded ? `Discarded: ${discarded.body.data.reason}` : 'Not broken';
    return [
      name,
      made,
      CYLINDER_USE_NAMES[use],
      NONE,
      NONE,
      NONE,
      fate,
      discarded ? whoAndWhen(report, discarded) : '',
    ];
  }
  const details = [...detailsOf(report, file, broken)].filter(
    ([title]) => !IN_OWN_COLUMN.includes(title),
  );
  return [
    name,
    made,
    CYLINDER_USE_NAMES[purposeAt(file, cylinder, broken.measuredAt)],
    report.age(hoursBetween(mouldedAt, broken.measuredAt)),
    report.amount(specimenOf(cylinder).load, 'lb'),
    lines(strong(report.amount(strengthOf(file, cylinder), 'psi')), remarksOn(file, broken)),
    aside(details.map(([title, value]) => `${title}: ${value}`).join('\n')),
    whoAndWhen(report, broken),
  ];
}

function testPart(report: Report, file: PourFile, test: StrengthTest): Content[] {
  const { purpose, projectId, loadNumber, testedAt, judgement } = test;
  const name = `${inWordsOf(file, BREAK_PURPOSE_NAMES[purpose])} test of ${cylinderLabelsOf(test)}, load ${loadNumber}, ${report.time(testedAt)}: `;
  const isGoverning = governingTests(file, projectId, purpose).includes(test);
  return [
    subheading([name, verdictWord(judgement.verdict)]),
    ...(isGoverning ? [] : [leadIn(paragraph(aside('Another test of this load governs.')))]),
    ...findings(report, judgement),
  ];
}

/** A design cylinder that is broken early and is low has not failed. */
function standingOf({ judgement, isRoutine, purpose }: StrengthTest): Verdict {
  const isEarly = purpose === 'design' && isRoutine && judgement.verdict === 'fail';
  return isEarly ? 'incomplete' : (judgement.verdict ?? 'incomplete');
}

function projectPart(report: Report, file: PourFile, { id, name }: Project): Content[] {
  const banners = PURPOSES.map((purpose) => {
    const tests = governingTests(file, id, purpose);
    const verdict = worstOf(tests.map(standingOf));
    const required =
      tests[0]?.judgement.input.required ?? strengthRequirement(file, id, purpose).required;
    const means = tests.map(
      (test) => `${report.value(test.judgement.values.mean)} (${cylinderLabelsOf(test)})`,
    );
    return banner(
      verdict,
      `${CYLINDER_USE_NAMES[purpose]} strength ${FINDINGS[verdict]} by cylinders`,
      `Project ${name} requires ${report.amount(required, 'psi')}. Tested: ${means.join(', ') || 'none'}.`,
    );
  });
  const tests = strengthTestsOf(file).filter(({ projectId }) => projectId === id);
  return [...banners, ...tests.flatMap((test) => testPart(report, file, test))];
}

export const strengthTopic: Topic = {
  step: 'cylinders',
  path: '/pour/cylinders/',
  body(report, file, pieces) {
    const projects = [...new Set(pieces.map(({ project }) => project))];
    const columns = {
      Cylinder: 1.7,
      Molded: 4.2,
      For: 1.6,
      Age: 1.4,
      Load: 2,
      Strength: 2.1,
      Notes: 3.4,
      'Broken by': 3.7,
    };
    const rows = cylinderSetsOf(file).flatMap(({ cylinders, isVoid }) =>
      cylinders.map((cylinder) => cylinderRow(report, file, cylinder, isVoid)),
    );
    const otherEvidence = [
      ...file
        .current(maturityEstimateKind)
        .filter(({ body }) => projects.some(({ id }) => id === body.data.projectId)),
      ...file
        .current(coreTestKind)
        .filter(({ body }) => pieces.some(({ id }) => id === body.data.pieceId)),
    ];
    return [
      ...projects.flatMap((project) => projectPart(report, file, project)),
      ...subsection('Cylinders', table(columns, rows)),
      ...subsection('Maturity and cores', entriesTable(report, file, otherEvidence)),
    ];
  },
};
