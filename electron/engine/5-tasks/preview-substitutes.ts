import { syntaxOf } from '../../../shared/3-syntax/syntaxes';
import { substituteFor } from '../../../shared/6-pipeline/general/losses';
import { targetCodec } from '../../../shared/6-pipeline/general/text-writer';
import type { TaskParams } from '../2-threads/task';

export default function previewSubstitutes({
  write,
  format,
  codePoints,
}: TaskParams<'previewSubstitutes'>): (string | undefined)[] {
  const target = targetCodec(write);
  return codePoints.map((codePoint) => substituteFor(codePoint, write, target, format && syntaxOf(format).escape));
}
