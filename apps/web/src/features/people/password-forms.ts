import { passwordChangeSchema } from '@castbook/contracts';
import * as z from 'zod/mini';

export const newPasswordSchema = z.omit(passwordChangeSchema, { currentPassword: true });

export const fullPasswordChangeSchema = z.extend(passwordChangeSchema, {
  currentPassword: passwordChangeSchema.shape.currentPassword.def.innerType,
});
