import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { chunksOf, memorySource } from '../../1-text/byte-source';
import { range } from '../../1-text/range';
import { UNWATCHED } from '../../1-text/task-context';
import { ENCODINGS } from '../../2-codecs/base/encodings';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { awkwardText, damagedBytes, EVERY_CHARACTER } from '../../2-codecs/testing/arbitraries';
import { bytesOf, convertInChunks, recipeOf } from '../../testing/pipeline';
import { tunedCases } from '../../testing/tuned-cases';
import { MeantNotes } from '../general/meant-notes';
import { convertSource } from '../tuned/convert-source';
import { differingRuns, iconvLabel } from './differences';
import { findMismatch } from './find-mismatch';
import { meantText } from './meant-text';

const WRITABLE = ENCODINGS.filter(({ decodeOnly }) => !decodeOnly);
/** A multiple of the usual number, so that fuzzing runs longer. */
const runs = (share) => Math.ceil(share * (fc.readConfigureGlobal().numRuns ?? 100));

const check = (output, input, recipe, chunkSize = 16_384) =>
  findMismatch(
    chunksOf(memorySource(output), chunkSize),
    recipe.write.encoding,
    meantText(memorySource(input), recipe),
  );
const compare = (hex, encoding, meant) => findMismatch([Buffer.from(hex, 'hex')], encoding, [meant].values());

/** Past plane 2 there is only arithmetic, of which the last characters are a sample. */
function heldBy(name) {
  const text = EVERY_CHARACTER.slice(0, 0xf800 + 2 * 0x20000) + EVERY_CHARACTER.slice(-512);
  const notes = new MeantNotes(getCodec(name), text, { unmappable: () => '', variant() {} });
  getCodec(name).createEncoder().encode(text, true, notes);
  return notes.meant;
}

test('every character that an encoding holds reads back, in every encoding', async () => {
  for (const { name, family } of WRITABLE) {
    const text =
      family === 'single-byte'
        ? decodeAll(getCodec(name), Uint8Array.from(range(0, 255))).toWellFormed()
        : heldBy(name);
    const recipe = recipeOf({ to: name, onUnmappable: 'drop' });
    const input = Buffer.from(text);
    expect(await check(convertInChunks(input, recipe).output, input, recipe), name).toBeUndefined();
  }
});

test('no right conversion to any writable encoding is called a mismatch', async () => {
  const differing = fc.constantFrom(...'\x81\ufeff\ufffd\ue69d\ue757\ufe10\u9fb4ўΩ\uf8ffȘ\x1b\x0e\x85');
  const piece = fc.oneof(awkwardText, differing, damagedBytes(getCodec('utf-8')));
  const cases = fc.record({
    pieces: fc.array(piece, { maxLength: 8 }),
    chunkSize: fc.integer({ min: 1, max: 40 }),
    bom: fc.boolean(),
    eol: fc.constantFrom('keep', 'crlf'),
    normalize: fc.constantFrom('none', 'none', 'NFC', 'NFD'),
    onInvalid: fc.constantFrom('replace', 'escape', 'drop'),
    onUnmappable: fc.constantFrom('replace', 'translit', 'escape', 'drop'),
    substitutes: fc.constantFrom({}, { '😀': '\u301c' }, { '😀': 'ệ' }, { '😀': '¥' }),
  });
  for (const { name, bom: hasBom } of WRITABLE) {
    const property = fc.asyncProperty(cases, async ({ pieces, chunkSize, bom, ...write }) => {
      const recipe = recipeOf({ to: name, bom: bom && hasBom !== undefined, ...write });
      const input = bytesOf(...pieces);
      const { output, report } = convertInChunks(input, recipe);
      if (!report.refused) expect(await check(output, input, recipe, chunkSize), name).toBeUndefined();
    });
    await fc.assert(property, { numRuns: runs(name.startsWith('utf-7') ? 3 : 0.25) });
  }
});

test('nor is the output of the tuned path, whatever the steps', async () => {
  const property = fc.asyncProperty(tunedCases, async ({ recipe, makeBytes }) => {
    const input = makeBytes();
    const parts = [];
    const sink = { write: (bytes) => parts.push(Buffer.from(bytes)) };
    const { refused } = await convertSource(memorySource(input), recipe, sink, UNWATCHED);
    if (!refused) expect(await check(Buffer.concat(parts), input, recipe, 999)).toBeUndefined();
  });
  await fc.assert(property, { numRuns: runs(0.6) });
});

test('a changed, lost or added byte is found wherever it changes the text', async () => {
  const faults = fc.tuple(
    fc.constantFrom(...WRITABLE),
    awkwardText,
    fc.nat(),
    fc.nat(1),
    fc.uint8Array({ maxLength: 1 }),
  );
  const property = fc.asyncProperty(faults, async ([{ name }, text, place, lost, added]) => {
    const recipe = recipeOf({ to: name, onUnmappable: 'replace' });
    const { output } = convertInChunks(bytesOf(text), recipe);
    const at = place % (output.length + 1);
    const faulty = bytesOf(output.subarray(0, at), added, output.subarray(at + lost));
    fc.pre(decodeAll(getCodec(name), faulty) !== decodeAll(getCodec(name), output));
    expect(await check(faulty, bytesOf(text), recipe, 5)).toBeDefined();
  });
  await fc.assert(property, { numRuns: runs(10) });
});

test.for([
  ['61e862', 'windows-1252', 'aéb', 1, 'U+00E8', 'U+00E9'],
  ['61', 'utf-8', 'ab', 1, 'the end', 'U+0062'],
  ['6162', 'utf-8', 'a', 1, 'U+0062', 'the end'],
  ['61003dd801de', 'utf-16le', 'a😀', 2, 'U+1F601', 'U+1F600'],
  ['c1c3', 'ibm037', 'AB', 1, 'U+0043', 'U+0042'],
  // iconv-lite alone would pass these.
  ['61ff', 'utf-8', 'a\ufffd', 1, 'an invalid byte', 'U+FFFD'],
  ['610062', 'utf-16le', 'a', 2, 'an invalid byte', 'the end'],
  ['ae', 'koi8-u', '╝', 0, 'U+045E', 'U+255D'],
] as const)('%s in %s is not %s', async ([hex, encoding, text, offset, found, meant]) => {
  expect(await compare(hex, encoding, text)).toEqual({ offset, found, meant });
});

test('an invalid byte that the writer means to keep must be that byte', async () => {
  expect(await compare('61ff62', 'utf-8', 'a\udcffb')).toBeUndefined();
  expect(await compare('61fe62', 'utf-8', 'a\udcffb')).toMatchObject({ offset: 1 });
});

test('iconv-lite is the judge: a fault that our encoder and decoder share is found', async () => {
  const { singleByteTable } = await import('../../2-codecs/families/single-byte');
  const table = singleByteTable('iso-8859-3');
  table[0xe8] = 0xe9;
  try {
    expect(decodeAll(getCodec('iso-8859-3'), Uint8Array.of(0xe8))).toBe('é');
    expect(await compare('61e8', 'iso-8859-3', 'aé')).toMatchObject({ offset: 1, found: 'U+00E8' });
  } finally {
    table[0xe8] = 0xe8;
  }
});

test('our own decoder stands in for no more than the documented sets and bytes', () => {
  const lacking = WRITABLE.filter((encoding) => !iconvLabel(encoding) && !encoding.nelEndsLine).map(({ name }) => name);
  expect(
    lacking
      .filter((name) => !name.startsWith('iso646-'))
      .sort()
      .join(' '),
  ).toBe(
    'ansel din-66003 euc-jis-2004 gsm0338 hz-gb-2312 ibm1006 iso-2022-jp iso-2022-jp-2 iso-2022-jp-2004 iso-2022-jp-ext iso-2022-kr iso-6937 johab kamenicky marc-8 mazovia mutf-8 shift_jis-2004 vni x-user-defined',
  );
  for (const encoding of WRITABLE.filter((one) => one.family === 'single-byte' && iconvLabel(one))) {
    const needless = range(0, 255).filter((byte) => {
      const ours = decodeAll(getCodec(encoding.name), Uint8Array.of(byte));
      return differingRuns(encoding).test(ours) && ours === iconv.decode(Buffer.of(byte), iconvLabel(encoding));
    });
    expect(needless, encoding.name).toEqual([]);
  }
});
