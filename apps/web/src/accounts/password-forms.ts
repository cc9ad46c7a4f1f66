import { passwordChangeSchema } from '@castbook/contracts';

export const newPasswordSchema = passwordChangeSchema.omit({ currentPassword: true });

export const fullPasswordChangeSchema = passwordChangeSchema.extend({
  currentPassword: passwordChangeSchema.shape.currentPassword.unwrap(),
});
