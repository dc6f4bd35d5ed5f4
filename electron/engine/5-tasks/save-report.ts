import type { TaskContext } from '../../../shared/1-text/task-context';
import { type FileOutput, writeAtomically } from '../1-files/atomic-write';
import { writeOutput } from '../1-files/output';
import type { TaskParams } from '../2-threads/task';

export default function saveReport({ place, text }: TaskParams<'saveReport'>, context: TaskContext): Promise<void> {
  const write = (output: FileOutput): void => writeOutput(output, Buffer.from(text), 0);
  return writeAtomically(place, { sources: [], overwrite: true, write }, context);
}
