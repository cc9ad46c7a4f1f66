import { Refusal } from '@castbook/engine';
import type { Progress } from '../table/sheet';
import type { DesignFile } from './design-file';
import { Elements } from './elements';
import { findPieces } from './find-pieces';
import { Geometry } from './geometry';
import { Marks } from './marks';
import { Model } from './model';
import { modelTextOf } from './model-text';
import { Notes } from './notes';
import { named } from './properties';
import { readPiece } from './read-piece';
import { Units } from './units';
import { PROPERTIES } from './words';

/** The percent of the work that is done after each of the first steps. */
const PERCENT = { checked: 5, opened: 15, indexed: 20 };

/** The package's index leaves this out, so that only the worker that calls it loads web-ifc. */
export async function readDesignFile(
  bytes: Uint8Array,
  onProgress?: Progress,
): Promise<DesignFile> {
  let told = 0;
  const tell = (percent: number): void => {
    if (percent > told) onProgress?.(percent / 100);
    told = percent;
  };

  const { text, schema } = modelTextOf(bytes);
  tell(PERCENT.checked);
  const model = await Model.open(text);
  tell(PERCENT.opened);
  const file = { schema, exporter: model.exporter, ...readMarks(model, tell) };
  // After a fault web-ifc cannot be trusted to close, and its memory goes with the instance.
  model.close();
  return file;
}

function readMarks(model: Model, tell: Progress): Pick<DesignFile, 'marks' | 'warnings'> {
  const units = new Units(model);
  const elements = new Elements(model, units);
  tell(PERCENT.indexed);

  const notes = new Notes();
  const geometry = new Geometry(model, units);
  const gathered = new Marks();
  const guids = new Set<string>();
  for (const [index, id] of elements.roots.entries()) {
    for (const piece of findPieces(elements.read(id), notes)) {
      const guid = piece.element.entity.text('GlobalId');
      if (!guid) notes.add('noGuid', piece.mark);
      else if (guids.has(guid)) notes.add('repeatedGuid', `${guid} of mark ${piece.mark}`);
      else {
        guids.add(guid);
        const name = named(piece.element.sets, PROPERTIES.serial).find(({ text }) => text !== '0');
        const facts = readPiece(piece, { model, units, geometry, notes });
        gathered.add(piece.mark, name ? { guid, name: name.text } : { guid }, facts);
      }
    }
    const share = (index + 1) / elements.roots.length;
    tell(PERCENT.indexed + Math.floor((100 - PERCENT.indexed) * share));
  }

  const { marks, warnings } = gathered.finish();
  if (marks.length === 0) {
    throw new Refusal('file', ['The model has no precast piece.', ...notes.leftOut()].join(' '));
  }
  return { marks, warnings: [...warnings, ...notes.doubts(), ...notes.leftOut()] };
}
