import type { z } from 'zod';
import { UserError } from '../../shared/1-text/errors';
import { printable } from '../../shared/1-text/printable';

/** Nothing from the page is used before it has passed through here. */
export function validate<Value>(schema: z.ZodType<Value>, message: unknown): Value {
  const { data, error } = schema.safeParse(message);
  if (!error) return data;
  const [{ path, message: problem }] = error.issues;
  const where = path.length > 0 ? `${path.join('.')}: ` : '';
  throw new UserError('usage', printable(`The request was refused. ${where}${problem}`));
}

/** One of a table's own keys: `constructor` is not a call. */
export function validateName<Table extends object>(table: Table, name: unknown): keyof Table {
  if (typeof name === 'string' && Object.hasOwn(table, name)) return name as keyof Table;
  throw new UserError('usage', 'The request was refused. There is no call by that name.');
}
