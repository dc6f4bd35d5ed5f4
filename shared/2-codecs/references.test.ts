import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { showInvalid } from '../1-text/invalid-bytes';
import { range } from '../1-text/range';
import { decodeAll, encodeAll } from './base/whole';
import references from './fixtures/references.generated.json';
import { getCodec } from './registry';
import { EVERY_CHARACTER } from './testing/arbitraries';
import { digestOf, probesOf, readProbes } from './testing/probes';

describe('sets outside the WHATWG Encoding Standard', () => {
  it.each(references)('$name reads every sequence as $reference does, but for the recorded differences', (record) => {
    const probes = probesOf(record.name);
    const texts = readProbes(record.name, probes);
    const indexOf = new Map(probes.map((probe, index) => [probe, index]));
    for (const [hex, ours, theirs] of record.differences) {
      const index = indexOf.get(Buffer.from(hex, 'hex').toString('latin1'));
      expect(texts[index], hex).toBe(ours);
      texts[index] = theirs;
    }
    expect(digestOf(texts)).toBe(record.digest);
  });

  it.each([
    ['x-mac-thai', 'macthai'],
    ['ibm808', 'cp808'],
  ])('%s reads as in iconv-lite', (name, label) => {
    const bytes = Buffer.from(range(0, 0xff));
    expect(showInvalid(decodeAll(getCodec(name), bytes))).toBe(iconv.decode(bytes, label));
  });

  it.each(['utf-7', 'utf-7-imap', 'cesu-8', 'utf-32le', 'utf-32be'])(
    '%s and iconv-lite read what the other writes',
    (name) => {
      const codec = getCodec(name);
      expect(decodeAll(codec, iconv.encode(EVERY_CHARACTER, name)) === EVERY_CHARACTER).toBe(true);
      expect(iconv.decode(Buffer.from(encodeAll(codec, EVERY_CHARACTER)), name) === EVERY_CHARACTER).toBe(true);
    },
  );
});
