import { id, parse } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { type ArgumentMetadata, Param, type PipeTransform } from '@nestjs/common';
import * as z from 'zod/mini';

/** Parses whatever declares `{ schema }`, with the same messages as the tablet and the command. */
export class SchemaPipe implements PipeTransform {
  transform(value: unknown, { schema, data: name }: ArgumentMetadata): unknown {
    if (!(schema instanceof z.ZodMiniType)) return value;
    try {
      return parse(schema, value);
    } catch (error) {
      throw name && error instanceof Refusal ? new Refusal(name, error.message) : error;
    }
  }
}

/** A path parameter that is an id. */
export function IdParam(name: string): ParameterDecorator {
  return Param(name, { schema: id() });
}
