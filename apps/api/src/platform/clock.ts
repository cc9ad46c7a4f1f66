import { Injectable } from '@nestjs/common';

/** The server's time. The sample plant replaces it, to make weeks of history through the services. */
@Injectable()
export class Clock {
  now(): Date {
    return new Date();
  }
}
