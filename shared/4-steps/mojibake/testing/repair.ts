import { byLine } from '../../../1-text/edits/by-line';
import { decodeAll, encodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';
import { automaticRepair } from '../../../7-analysis/suggestions/repairs';
import { repairerFor } from '../search/line-repairer';

export function applied(text, edits) {
  let result = '';
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.from) + edit.text;
    copied = edit.to;
  }
  return result + text.slice(copied);
}

export function editsOf(text, step = automaticRepair([text])) {
  const repairer = repairerFor(step);
  return byLine(text, (line, offset) => repairer.edits(line, offset));
}

export function repaired(text, step = automaticRepair([text])) {
  return applied(text, editsOf(text, step));
}

/** The text after each `[writtenAs, readAs]` in turn. */
export function garble(text, ...hops) {
  return hops.reduce(
    (result, [writtenAs, readAs]) => decodeAll(getCodec(readAs), encodeAll(getCodec(writtenAs), result)),
    text,
  );
}
