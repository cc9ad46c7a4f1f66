import { type Actor, type Entry, envelopeSchema, parse } from '@castbook/contracts';
import { pourPlanKind, type Receipt, RECORD_KINDS, type RecordKind } from '@castbook/records';
import { Body, Controller, Post, type Type } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod/mini';
import { Permit, Who } from '../access/permit';
import { AnswersWith, DocumentedBody } from '../platform/http/openapi';
import { IdParam } from '../platform/http/schema.pipe';
import { Recorder } from './recorder';

type Sent = Omit<Entry, 'kind' | 'pourId'>;

/** The recorder parses `data` by its kind, as it does for an entry that comes any other way. */
const sentSchema = z.extend(envelopeSchema, { data: z.record(z.string(), z.unknown()) });

const SentEntry = (): ParameterDecorator =>
  Body({ transform: (body: unknown) => parse(sentSchema, body) });

function named(controller: Type, kind: RecordKind): Type {
  return Object.defineProperty(controller, 'name', { value: kind.name });
}

function controllerOutsidePours(kind: RecordKind, route: string): Type {
  @ApiTags(kind.scope === 'definition' ? kind.plural : 'Pours')
  @Controller(route)
  class EntryController {
    constructor(private readonly recorder: Recorder) {}

    @Post()
    @Permit(kind.permission, `Add or revise: ${kind.title}`)
    @DocumentedBody(z.extend(envelopeSchema, { data: kind.schema }))
    @AnswersWith(201, 'Receipt')
    create(@Who() actor: Actor, @SentEntry() sent: Sent): Promise<Receipt> {
      return this.recorder.record(actor, { ...sent, kind: kind.name });
    }
  }
  return named(EntryController, kind);
}

function controllerInPour(kind: RecordKind, route: string): Type {
  @ApiTags('Pours')
  @Controller(`pours/:pourId/${route}`)
  class EntryController {
    constructor(private readonly recorder: Recorder) {}

    @Post()
    @Permit(kind.permission, `Record or correct: ${kind.title}`)
    @DocumentedBody(z.extend(envelopeSchema, { data: kind.schema }))
    @AnswersWith(201, 'Receipt')
    record(
      @Who() actor: Actor,
      @IdParam('pourId') pourId: string,
      @SentEntry() sent: Sent,
    ): Promise<Receipt> {
      return this.recorder.record(actor, { ...sent, pourId, kind: kind.name });
    }
  }
  return named(EntryController, kind);
}

/** A route for each kind of record that people write, with its own schema and permission. */
export const ENTRY_CONTROLLERS: Type[] = [
  controllerOutsidePours(pourPlanKind, 'pours'),
  ...RECORD_KINDS.flatMap((kind) => {
    if (!kind.route) return [];
    const controllerFor = kind.scope === 'pour' ? controllerInPour : controllerOutsidePours;
    return controllerFor(kind, kind.route);
  }),
];
