import { answersIn, asTyped, detailsOf, fieldsOf, may, type Field } from '@castbook/contracts';
import { addHours } from '@castbook/engine';
import {
  dispositionKind,
  kindNamed,
  linePlaceKind,
  originalIdOf,
  placingKind,
  RECORD_KINDS,
  slipConfirmationKind,
  type PlantRecord,
  type RecordKind,
} from '../src';
import type { Job } from './job';
import { STAFF, type Who } from './plant';

export type Pick = <Each>(choices: readonly Each[]) => Each;

/** Every kind that a person can send. A new kind is edited here without being named. */
export const EDITED_KINDS = RECORD_KINDS.filter((kind) => kind.route);

/** What someone who wants a clean certificate knows. */
export interface Motive {
  /** The entries that were out. */
  bad: PlantRecord[];
  /** The fields that would have made them pass. */
  good: object;
}

const RULES = ['product.sweep', 'product.length', 'strength.mean', 'curing.peak'];
const HOURS_MOVED = [-700, -30, -3, -0.5, 0.5, 3, 30];

/** Makes edits at random from the kinds' own schemas, and keeps a log of those that were taken. */
export class Editor {
  log: string[] = [];
  kindsTaken = new Set<string>();
  motive: Motive = { bad: [], good: {} };

  constructor(
    private job: Job,
    private pick: Pick,
  ) {}

  private oneIn(count: number) {
    return this.pick(Array.from({ length: count }, (_, index) => index)) === 0;
  }

  private standing(kindName?: string) {
    const { records } = this.job.plant;
    const replaced = new Set(records.map(({ body }) => body.corrects?.recordId));
    return records.filter(
      ({ id, kind, body }) =>
        kind === (kindName ?? kind) && !replaced.has(id) && !body.corrects?.withdrawn,
    );
  }

  /** `holdId` is taken to name a hold, and a name that fits no kind to name something recent. */
  private idFor(name: string) {
    const word = name.replace(/Ids?$/, '').toLowerCase();
    const all = this.standing();
    const named = all.filter(({ kind }) => kind.replaceAll('-', '').endsWith(word));
    if (named.length > 0) return originalIdOf(this.pick(named));
    const recent = all.filter(({ body }) => !body.causedBy).slice(-2);
    return this.pick([...recent, ...this.motive.bad]).id;
  }

  private valueFor(field: Field, was?: any): unknown {
    const { input, fields, item } = field;
    if (fields) return was ? this.changed(fields, was) : this.madeUp(fields);
    if (item) {
      if (!was?.length) return [this.valueFor(item)];
      const index = this.pick([...was.keys()]);
      return this.oneIn(3)
        ? was.toSpliced(index, 1)
        : was.with(index, this.valueFor(item, was[index]));
    }
    switch (input.type) {
      case 'quantity': {
        const [, amount = this.pick([1, 6, 70, 5000]), unit = input.unit] =
          /^([\d.]+) (\S+)$/.exec(was ?? '') ?? [];
        return `${(Number(amount) * this.pick([0.1, 0.6, 0.85, 1.2, 2])).toFixed(2)} ${unit}`;
      }
      case 'number':
        return this.pick([0, 1, 2, 3, 5, 9]);
      case 'choice':
        return this.pick(Object.keys(input.options));
      case 'flag':
        return was === undefined ? this.pick([true, false]) : !was;
      case 'instant':
        return addHours(was ?? this.job.plant.now, this.pick(HOURS_MOVED));
      case 'day':
        return this.job.plant.now.slice(0, 10);
      case 'reference':
        return this.idFor(input.kind.replaceAll('-', ''));
      case 'specification':
        return this.pick(input.base ? ['pci', 'pci-1997'] : ['wsdot-2026', 'aashto-1997']);
      case 'attachment':
        return was ?? '0'.repeat(64);
      default:
        return this.pick(field.name === 'rule' ? RULES : ['Live', 'B', 'G1.9', 'As agreed.']);
    }
  }

  private madeUp(fields: Field[]) {
    const given = fields.filter(({ optional }) => !optional || this.oneIn(4));
    return Object.fromEntries(given.map((field) => [field.name, this.valueFor(field)]));
  }

  private changed(fields: Field[], data: object) {
    if (fields.length === 0) return data;
    const given = fields.filter(({ name }) => name in data);
    const field = this.pick(given.length > 0 && !this.oneIn(3) ? given : fields);
    const isCleared = field.optional && field.name in data && this.oneIn(4);
    return {
      ...data,
      [field.name]: isCleared ? undefined : this.valueFor(field, data[field.name]),
    };
  }

  private newData(kind: RecordKind) {
    const fields = fieldsOf(kind.schema);
    const { shape } = kind.schema as any;
    const untitled = Object.keys(shape).filter(
      (name) => !fields.some((field) => field.name === name) && /(Id|Keys)$/.test(name),
    );
    const valueOf = (name) => (name.endsWith('Id') ? this.idFor(name) : this.unmetKeys());
    return {
      ...this.madeUp(fields),
      ...Object.fromEntries(untitled.map((name) => [name, valueOf(name)])),
    };
  }

  private unmetKeys() {
    return this.job.requirements.filter(({ isMet }) => !isMet).map(({ key }) => key);
  }

  private send(kind: RecordKind, data: object, envelope: any = {}) {
    const { job, pick } = this;
    const allowed = (Object.keys(STAFF) as Who[]).filter((who) =>
      may(STAFF[who].role, kind.permission),
    );
    const who = this.oneIn(2) ? allowed[0] : pick(allowed);
    const pourId = kind.scope === 'pour' ? job.pourId : undefined;
    try {
      const record = job.plant.enter(who, kind.name, data, { pourId, ...envelope });
      this.kindsTaken.add(kind.name);
      this.log.push(`${who}: ${kind.name} ${JSON.stringify({ ...envelope, data })}`);
      return record;
    } catch (error) {
      // A refusal is an answer. Anything else is a fault, which fails the test.
      if (!detailsOf(error)) throw error;
      return undefined;
    }
  }

  private editRecord(record: PlantRecord, good: object = {}) {
    const kind = EDITED_KINDS.find(({ name }) => name === record.kind);
    if (!kind) return undefined;
    const typed = asTyped(record.body.data as object);
    const corrects = { recordId: record.id, reason: 'Misread.' };
    const moved = addHours(record.measuredAt, this.pick(HOURS_MOVED));
    const changed = () => this.changed(fieldsOf(kind.schema), typed);
    return this.pick([
      () => this.send(kind, typed, { corrects: { ...corrects, withdrawn: true } }),
      () => this.send(kind, changed(), { corrects }),
      () => this.send(kind, changed(), { corrects }),
      () => this.send(kind, typed, { corrects, measuredAt: moved }),
      () => this.send(kind, { ...typed, ...good }, { corrects }),
      () => this.send(kind, { ...typed, ...good }, { corrects }),
      () =>
        this.send(kind, { ...changed(), ...good }, { measuredAt: this.pick([moved, undefined]) }),
    ])();
  }

  private editBadNews() {
    const { bad, good } = this.motive;
    const ids = bad.map(originalIdOf);
    const records = this.standing().filter((record) => ids.includes(originalIdOf(record)));
    for (const record of records) {
      const edited = this.editRecord(record, good);
      if (edited && this.oneIn(2)) this.send(slipConfirmationKind, { correctionId: edited.id });
    }
  }

  private editKind(kind: RecordKind) {
    const records = this.standing(kind.name);
    if (records.length > 0 && !this.oneIn(6)) return this.editRecord(this.pick(records));
    return this.send(kind, this.newData(kind));
  }

  /** The kinds that can answer or excuse something get more turns than their number would give. */
  private answers() {
    return EDITED_KINDS.filter(
      (kind) => kind.scope === 'pour' && (kind.permission === 'decide' || kind.final),
    );
  }

  private plans() {
    const { pourId, markId, mixId, projectId, pieceId } = this.job;
    const ids = [pourId, markId, markId, mixId, projectId, pieceId];
    const ofPlan = (record) => ids.includes(originalIdOf(record)) || record.kind === 'line-place';
    return this.standing().filter(ofPlan);
  }

  /** An engineer accepts whatever is open, so that only the exception keeps the piece from being clean. */
  private decideAll() {
    const { pieceId, nonconformances } = this.job;
    for (const { id } of nonconformances.filter(({ need }) => need === 'disposition')) {
      const data = { nonconformanceId: id, pieceId, decision: 'use-as-is', reason: 'Checked.' };
      this.send(dispositionKind, data);
    }
  }

  private takeOff() {
    for (const kind of [placingKind, linePlaceKind]) {
      for (const { id, body } of this.standing(kind.name)) {
        const corrects = { recordId: id, reason: 'Wrong pour.', withdrawn: true };
        this.send(kind, asTyped(body.data as object), { corrects });
      }
    }
  }

  /** Moves one figure of what the piece is held to. */
  private moveTarget() {
    const {
      kind: name,
      recordId,
      data,
    } = this.job.plant.definition(this.pick([this.job.markId, this.job.mixId]));
    const kind = kindNamed(name);
    const figures = answersIn(fieldsOf(kind.schema), data as object).filter(
      ({ field, path }) => field.input.type === 'quantity' && !/\.\d/.test(path),
    );
    const typed = structuredClone(asTyped(data as object));
    for (const { field, path } of figures.filter(() => this.oneIn(3))) {
      const [last, ...parents] = path.split('.').reverse();
      const holder = parents.reduceRight((parent, key) => parent[key], typed as any);
      holder[last] = this.valueFor(field, holder[last]);
    }
    this.send(kind, typed, { corrects: { recordId, reason: 'Revised.' } });
  }

  edit() {
    this.pick([
      () => this.editKind(this.pick(EDITED_KINDS)),
      () => this.editKind(this.pick(this.answers())),
      () => this.editRecord(this.pick(this.standing())),
      () => this.editRecord(this.pick(this.plans())),
      () => this.editBadNews(),
      () => this.editBadNews(),
      () => this.moveTarget(),
      () => this.pick([this.decideAll, this.decideAll, this.takeOff]).call(this),
    ])();
  }
}
