import {
  attachmentsIn,
  contentOf,
  definitionIdsIn,
  kindNamed,
  originalIdOf,
  type PlantRecord,
} from '@castbook/records';

/**
 * The attachments that a project's bundle must hold, each with a record that names it: those of the
 * project's own records, and of the plant's equipment and materials that these lead to.
 */
export class NeededAttachments {
  private readonly ofPlant: PlantRecord[] = [];
  private readonly usedIds = new Set<string>();
  private readonly namers = new Map<string, PlantRecord>();

  note(record: PlantRecord): void {
    if (!record.subject.startsWith('plant:')) return this.use(record);
    const leadsOn = definitionIdsIn([contentOf(record)]).length > 0;
    if (leadsOn || attachmentsIn(kindNamed(record.kind), record.body.data).length > 0) {
      this.ofPlant.push(record);
    }
  }

  get all(): Map<string, PlantRecord> {
    for (let known = -1; known < this.usedIds.size;) {
      known = this.usedIds.size;
      this.ofPlant
        .filter((record) => this.usedIds.has(originalIdOf(record)))
        .forEach((record) => this.use(record));
    }
    return this.namers;
  }

  private use(record: PlantRecord): void {
    definitionIdsIn([contentOf(record)]).forEach((id) => this.usedIds.add(id));
    for (const { hash } of attachmentsIn(kindNamed(record.kind), record.body.data)) {
      this.namers.set(hash, record);
    }
  }
}
