import { asTyped } from '@castbook/contracts';
import { addHours } from '@castbook/engine';
import { conclusionInWords, nonconformancesOf, type PlantRecord, requirementsOf } from '../src';
import { Plant, type Who } from './plant';

/** A 60 ft AASHTO Type III. It has only four strands, to keep its pours quick. */
export const GIRDER = {
  name: 'G1',
  product: 'i-beam',
  section: { shape: 'library', name: 'AASHTO-III' },
  length: '60 ft',
  releaseStrength: '4500 psi',
  designStrength: '6000 psi',
  releaseCamber: '1/2 in',
  strandSize: '1/2',
  finalForce: '31 kip',
  strands: [-3, -1, 1, 3].map((x) => ({ x: `${x} in`, y: '2 in' })),
};

const MIX = {
  name: 'Mix 1',
  unitWeight: '150 pcf',
  presetTime: '4 h',
  ranges: { slump: { min: '2 in', max: '9 in' }, air: { min: '3%', max: '7%' } },
};

const BED = { name: 'Bed 1', type: 'abutment', length: '400 ft', liveEndSeating: '3/8 in' };

/** One girder on its way through a plant. Each of `project`, `mark`, `mix` and `pour` changes the data. */
export class Job {
  plant = new Plant();
  projectId: string;
  markId: string;
  mixId: string;
  bedId: string;
  pieceId: string;
  pourId = '';
  /** When the present pour's strands were stressed. */
  startedAt = '';

  constructor(readonly options: any = {}) {
    const define = (kind, data) => this.plant.enter('engineer', kind, data).id;
    this.bedId = define('bed', BED);
    this.mixId = define('mix', { ...MIX, ...options.mix });
    this.projectId = define('project', { code: 'B-1', name: 'Bridge', ...options.project });
    this.markId = define('mark', { projectId: this.projectId, ...GIRDER, ...options.mark });
    this.pieceId = define('piece', { markId: this.markId, name: 'G1.1' });
    this.planPour();
  }

  /** Puts the piece on a new pour, which all later work is for. */
  planPour() {
    const { bedId, mixId, pieceId, plant } = this;
    const name = `P-${plant.records.length}`;
    const plan = { name, bedId, mixId, plannedFor: plant.now.slice(0, 10), ...this.options.pour };
    this.pourId = plant.enter('technician', 'pour', plan).id;
    this.enter('line-place', { pieceId, position: 1 });
    this.startedAt = plant.now;
    return this;
  }

  get file() {
    return this.plant.file(this.pourId);
  }

  get nonconformances() {
    return nonconformancesOf(this.file);
  }

  get requirements() {
    return requirementsOf(this.file, this.pieceId, this.plant.now);
  }

  /** What its certificate says now, in words. */
  get conclusion() {
    const file = this.plant.pourOf(this.pieceId) ?? this.file;
    return conclusionInWords(file, this.pieceId, this.plant.now, file.plant);
  }

  hour(hours: number) {
    return addHours(this.startedAt, hours);
  }

  enter(kind: string, data: object, { by = 'technician', ...envelope }: any = {}) {
    return this.plant.enter(by, kind, data, { pourId: this.pourId, ...envelope });
  }

  /** The latest standing entry of a kind. */
  last(kind: string): PlantRecord<any> {
    return this.file.records.findLast((each) => each.kind === kind && this.file.isCurrent(each))!;
  }

  correct(record: PlantRecord, changes: object, envelope: any = {}) {
    const corrects = { recordId: record.id, reason: 'Misread.' };
    const data = { ...asTyped(record.body.data as object), ...changes };
    return this.enter(record.kind, data, { corrects, ...envelope });
  }

  withdraw(record: PlantRecord, by: Who = 'technician') {
    const corrects = { recordId: record.id, reason: 'Entered in error.', withdrawn: true };
    return this.correct(record, {}, { corrects, by });
  }

  revise(id: string, changes: object, by: Who = 'engineer') {
    const { kind, recordId, data } = this.plant.definition(id);
    const corrects = { recordId, reason: 'Revised drawing.' };
    return this.plant.enter(by, kind, { ...asTyped(data as object), ...changes }, { corrects });
  }

  confirmSlip(correction: PlantRecord, by: Who = 'coworker') {
    return this.enter('slip-confirmation', { correctionId: correction.id }, { by });
  }

  /** Decides every nonconformance that waits for it. */
  decide(decision = 'use-as-is') {
    for (const { id, need } of this.nonconformances) {
      if (need !== 'disposition') continue;
      const data = { nonconformanceId: id, pieceId: this.pieceId, decision, reason: 'Checked.' };
      this.enter('disposition', data, { by: 'engineer' });
    }
  }
}
