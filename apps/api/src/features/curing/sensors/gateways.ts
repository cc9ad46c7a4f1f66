import {
  type Actor,
  type GatewayMapping,
  type GatewayStatus,
  LIVE_LIMITS,
  readGatewayMessage,
  readSentReadings,
  type SentReading,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../../platform/clock';
import { Database, Prisma } from '../../../platform/database/database';

export function refuseLongMessage(bytes: number): void {
  if (bytes <= LIVE_LIMITS.messageBytes) return;
  throw new Refusal('message', `The most is ${LIVE_LIMITS.messageBytes / 1024} kB.`);
}

/** Castbook's own form gives the temperature as text, with its unit. */
function isOwnForm(message: unknown): boolean {
  const hasUnit = (each: unknown): boolean => {
    const { temperature } = (each ?? {}) as { temperature?: unknown };
    return typeof temperature === 'string' && Number.isNaN(Number(temperature));
  };
  return [message].flat().every(hasUnit);
}

/** Reads messages that are laid out as a gateway's maker chose. */
@Injectable()
export class Gateways {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async status({ plant }: Actor): Promise<GatewayStatus> {
    const row = await this.database.sensorGateway.findUnique({ where: { plantId: plant.id } });
    if (!row) return {};
    const { mapping, lastMessage: message, lastTopic, lastHeardAt } = row;
    const heardAt = lastHeardAt?.toISOString();
    return {
      mapping: (mapping as GatewayMapping | null) ?? undefined,
      last: message && heardAt ? { message, topic: lastTopic ?? undefined, heardAt } : undefined,
    };
  }

  async set({ plant }: Actor, given: GatewayMapping | undefined): Promise<void> {
    const where = { plantId: plant.id };
    const update = { mapping: given ?? Prisma.DbNull };
    await this.database.sensorGateway.upsert({ where, create: { ...where, ...update }, update });
  }

  /** `topic` is the end of an MQTT topic, which names the sensor of a message in Castbook's own form. */
  async readingsIn(plantId: string, message: unknown, topic?: string): Promise<SentReading[]> {
    if (topic !== undefined && isOwnForm(message)) {
      const readings = [message].flat().map((each) => ({ ...(each as object), sensor: topic }));
      return readSentReadings({ readings });
    }
    const mapping = await this.keep(plantId, message, topic);
    if (mapping) return readGatewayMessage(message, mapping, topic);
    throw new Refusal(
      'temperature',
      "Give it with its unit, as in 71.5 F, or set up the gateway's messages under Live sensors and alerts.",
    );
  }

  /** Keeps the message for the administrator to try a mapping on, and gives the mapping in use. */
  private async keep(
    plantId: string,
    message: unknown,
    topic?: string,
  ): Promise<GatewayMapping | null> {
    const update = {
      lastMessage: JSON.stringify(message),
      lastTopic: topic ?? null,
      lastHeardAt: this.clock.now(),
    };
    const { mapping } = await this.database.sensorGateway.upsert({
      where: { plantId },
      create: { plantId, ...update },
      update,
    });
    return mapping as GatewayMapping | null;
  }
}
