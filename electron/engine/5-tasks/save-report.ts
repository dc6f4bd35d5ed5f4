import type { TaskContext } from '../../../shared/1-text/task-context';
import type { TaskParams } from '../2-threads/task';
import { saveVerified } from '../3-convert/verify-bytes';

export default function saveReport({ place, text }: TaskParams<'saveReport'>, context: TaskContext): Promise<void> {
  return saveVerified(place, Buffer.from(text), [], context);
}
