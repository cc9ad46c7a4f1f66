import { headlineOf, summaryOf } from '../describe-report';
import { describeFinding, type Finding } from '../finding';
import type { BundleReport } from '../verify-bundle';
import { element, facts } from './element';

const MAX_FINDINGS = 50;

function findings(title: string, found: Finding[]): HTMLElement | false {
  const items = found
    .slice(0, MAX_FINDINGS)
    .map((finding) => element('li', describeFinding(finding)));
  return found.length > 0 && element('section', element('h2', title), element('ol', items));
}

export function reportView(report: BundleReport): HTMLElement {
  return element(
    'div',
    element(
      `h2.${report.verdict}`,
      `${report.verdict === 'pass' ? '✔' : '✘'} ${headlineOf(report)}`,
    ),
    facts(summaryOf(report)),
    findings('Faults, the first one first', report.faults),
    findings('Verdicts that a later engine has corrected', report.corrected),
  );
}
