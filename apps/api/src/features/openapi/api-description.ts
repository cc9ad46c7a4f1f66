import { Injectable } from '@nestjs/common';
import type { OpenAPIObject } from '@nestjs/swagger';

/** Filled in once the application exists. The document is made when it is first asked for. */
@Injectable()
export class ApiDescription {
  describe?: () => OpenAPIObject;
  private made?: OpenAPIObject;

  get document(): OpenAPIObject | undefined {
    return (this.made ??= this.describe?.());
  }
}
