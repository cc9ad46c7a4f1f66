import { maySee, type Actor } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { Controller, Module, Sse, type MessageEvent } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { filter, map, startWith, takeUntil, timer, type Observable } from 'rxjs';
import { Permit, Who } from '../access/permit';
import { LedgerModule } from '../ledger/ledger.module';
import { Changes, type Change } from './changes';

/** The browser connects again by itself, and its sign-in is then checked afresh. */
const STREAM_LENGTH_MS = MINUTE_MS;

function concerns(actor: Actor, { plantId, projectIds }: Change): boolean {
  if (plantId !== actor.plant.id) return false;
  return actor.projectIds === null || projectIds.some((id) => maySee(actor, id));
}

@ApiTags('Service')
@Controller('changes')
class ChangesController {
  constructor(private readonly changes: Changes) {}

  @Sse()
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

@Module({
  imports: [LedgerModule],
  controllers: [ChangesController],
  providers: [Changes],
  exports: [Changes],
})
export class LiveModule {}
