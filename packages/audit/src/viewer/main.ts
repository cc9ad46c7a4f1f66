import { readBundle, readCheckpoint } from '../read-bundle';
import { verifyBundle } from '../verify-bundle';
import { element } from './element';
import { documentsView } from './files';
import { piecesView } from './pieces';
import { reportView } from './report';

async function chosenIn(inputId: string): Promise<Uint8Array | undefined> {
  const file = document.querySelector<HTMLInputElement>(`#${inputId}`)?.files?.[0];
  return file && new Uint8Array(await file.arrayBuffer());
}

async function verifyChosen(output: Element): Promise<void> {
  output.replaceChildren(element('p', 'Checking…'));
  const [zip, kept] = await Promise.all([chosenIn('bundle'), chosenIn('earlier')]);
  output.replaceChildren();
  if (!zip) return;
  try {
    const bundle = readBundle(zip);
    const report = verifyBundle(bundle, { earlier: kept && readCheckpoint(kept) });
    output.append(reportView(report));
    output.append(piecesView(bundle, report.verdict === 'pass'), documentsView(bundle));
  } catch (error) {
    output.append(element('p.fail', `✘ ${error instanceof Error ? error.message : error}`));
  }
}

const output = document.querySelector('#output');
if (output) document.addEventListener('change', () => void verifyChosen(output));
