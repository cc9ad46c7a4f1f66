import { type Actor, maySee } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { Controller, type MessageEvent, Sse } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { filter, map, type Observable, startWith, takeUntil, timer } from 'rxjs';
import { Permit, Who } from '../../access/permit';
import { Downloads } from '../../platform/http/openapi';
import { type Change, Changes } from './changes';

/** The browser connects again by itself, and its sign-in is then checked afresh. */
const STREAM_LENGTH_MS = MINUTE_MS;

function concerns(actor: Actor, { plantId, projectIds }: Change): boolean {
  if (plantId !== actor.plant.id) return false;
  return actor.projectIds === null || projectIds.some((id) => maySee(actor, id));
}

@ApiTags('Service')
@Controller('changes')
export class ChangesController {
  constructor(private readonly changes: Changes) {}

  @Sse()
  @Downloads('text/event-stream')
  @Permit('read', 'Server-sent events that name each pour as it changes')
  stream(@Who() actor: Actor): Observable<MessageEvent> {
    return this.changes.heard.pipe(
      filter((change) => concerns(actor, change)),
      map(({ pourId }): MessageEvent => ({ data: { pourId } })),
      startWith({ type: 'ready', data: {}, retry: 1000 }),
      takeUntil(timer(STREAM_LENGTH_MS)),
    );
  }
}
