// Encodings in which ASCII does not stand for itself. Each is weighed against the others on the file's first bytes.
import type { ByteSource } from '../../1-text/byte-source';
import { textCost } from '../../3-language/plausibility';
import { EBCDIC_PRIORS, favouring } from '../../3-language/priors';
import { DECLARED, FORM } from '../../3-language/weights';
import { findDeclaration } from '../../3-syntax/declarations';
import { readingOf } from '../../5-recipe/recipe';
import { type Conclusion, certaintyOf, leadOf, only } from './conclusion';
import { type Ranked, race, scorable } from './ranking';
import { comparison } from './reasons';
import { blocksToRead, type DetectOptions } from './sampling';

/** UTF-16 this short may have neither a NUL nor a control byte. */
const SHORT = 200;
const WINDOW = 24;
const SIGHTINGS = 6;

function count(bytes: Uint8Array, test: (byte: number) => boolean): number {
  return bytes.reduce((total, byte) => total + Number(test(byte)), 0);
}

/** Cheap tests that let ordinary files skip the weighing. */
export function possibleForms(sample: Buffer): string[] {
  const text = sample.toString('latin1');
  const forms: string[] = [];
  const shortAndOdd = sample.length < SHORT && sample.length % 2 === 0 && /[\x80-\xff]|.0.0.0/.test(text);
  if (shortAndOdd || /[\0-\x08\x0b\x0e-\x1a]/.test(text)) forms.push('utf-16le', 'utf-16be');
  if (text.includes('\0\0')) forms.push('utf-32le', 'utf-32be');
  // The space is 40 in EBCDIC, where 20 is a control; Greek and Hebrew letters lie below 80.
  const spaces = count(sample, (byte) => byte === 0x20);
  if (spaces === 0 ? /[\x80-\xff]|@/.test(text) : count(sample, (byte) => byte === 0x40) > 4 * spaces)
    forms.push('ebcdic');
  return forms;
}

function wideRarity(form: string): number {
  return (form.startsWith('utf-16') ? FORM.utf16 : FORM.utf32) + (form.endsWith('be') ? FORM.bigEndian : 0);
}

/** The cost of the sample in each form, its rarity included. */
export function weighForms(forms: readonly string[], sample: Buffer): Ranked[] {
  return forms.map((form) => {
    if (form !== 'ebcdic') return only(form, textCost(scorable(form, sample)) + wideRarity(form));
    const costs = ['ibm037', 'ibm273', 'ibm875', 'ibm424'].map((encoding) => textCost(scorable(encoding, sample)));
    return only(form, Math.min(...costs) + FORM.ebcdic);
  });
}

/** The code pages differ in a few bytes, so they are ranked on the first places where each byte value occurs. */
export function ebcdicConclusion(source: ByteSource, head: Buffer, options: DetectOptions, lead: number): Conclusion {
  const sightings = new Uint8Array(256);
  const windows: Buffer[] = [];
  for (const { bytes } of blocksToRead(source, [{ start: 0, end: source.size }], options)) {
    for (let at = 0, floor = 0; at < bytes.length; at++) {
      if (sightings[bytes[at]] === SIGHTINGS) continue;
      sightings[bytes[at]]++;
      if (at < floor) continue;
      const start = Math.max(floor, at - WINDOW);
      floor = at + WINDOW;
      windows.push(Buffer.from(bytes.subarray(start, floor)));
    }
  }
  const all = Buffer.concat(windows);
  const declared = findDeclaration(scorable('ibm037', head))?.encoding;
  const prior = EBCDIC_PRIORS.find(({ encoding }) => encoding === declared);
  const ranked = race(prior ? favouring(EBCDIC_PRIORS, prior, DECLARED.meant) : EBCDIC_PRIORS, {
    stages: [all.subarray(0, 256), all.subarray(256)],
    context: '',
    delimiters: [],
  });
  const samples = windows.map((bytes) => ({ bytes, cut: false }));
  return {
    reading: readingOf(ranked[0].encoding),
    ranked,
    certainty: certaintyOf(Math.min(lead, leadOf(ranked))),
    reason: `mainframe text; ${comparison(ranked, samples)}`,
    content: 'text',
  };
}
