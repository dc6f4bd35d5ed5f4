// Encodings that spell other characters with the bytes of ASCII: ISO-2022, HZ and UTF-7.

import { hasInvalid } from '../../1-text/invalid-bytes';
import { textCost } from '../../3-language/plausibility';
import { type Conclusion, certainly, certaintyOf, only } from './conclusion';
import { decodeStart } from './decoding';

const ISO_2022 = ['iso-2022-jp', 'iso-2022-kr', 'iso-2022-jp-ext', 'iso-2022-jp-2', 'iso-2022-jp-2004'];
const SAMPLE = 2048;
/** What opens another character set. */
const OPENERS = { escape: ['\x1b$', '\x1b(I', '\x1b(J', '\x1b.'], hz: ['~{'], utf7: ['+'] };
/** Bits that UTF-7 must gain, as Base64 and addresses also hold `+`; twice as many for one unclosed run, as in `ISC+IBM`. */
const UTF_7_DOUBT = 20;
/** A run of UTF-7 holds at least one UTF-16 unit. */
const UTF_7_RUNS = /\+[A-Za-z0-9+/]{3,}-?/g;
const LEAD_IN = /[A-Za-z]{0,16}$/;

type Kind = keyof typeof OPENERS;

/** The text from each kind of opener's first place on. One sample decides, as these encodings allow no stray opener. */
export class Shifts {
  readonly samples: Partial<Record<Kind, Buffer>> = {};

  add(bytes: Buffer): void {
    for (const kind of Object.keys(OPENERS) as Kind[]) {
      if (this.samples[kind] || !bytes.includes(OPENERS[kind][0].charCodeAt(0))) continue;
      const at = Math.min(...OPENERS[kind].map((opener) => bytes.indexOf(opener)).filter((index) => index >= 0));
      if (at > bytes.length) continue;
      const leadIn =
        kind === 'utf7' ? (LEAD_IN.exec(bytes.toString('latin1', Math.max(0, at - 16), at))?.[0] ?? '') : '';
      this.samples[kind] = Buffer.from(bytes.subarray(at - leadIn.length, at + SAMPLE));
    }
  }
}

function decodeSample(encoding: string, sample: Buffer): string {
  return decodeStart(encoding, sample, sample.length >= SAMPLE);
}

function iso2022(sample: Buffer): Conclusion | undefined {
  const faults = (encoding: string): number => {
    const text = decodeSample(encoding, sample);
    const characters = text.match(/[^\0-\x7f\udc00-\uddff]/gu)?.length ?? 0;
    return characters === 0 ? 1 : (text.match(/[\udc00-\udcff\x1b]/gu)?.length ?? 0) / characters;
  };
  const reason = 'escape sequences in it switch to the characters of this encoding';
  // The Korean form announces itself once, at the start, and may not shift until much later.
  if (sample.toString('latin1', 0, 4) === '\x1b$)C') return certainly('iso-2022-kr', reason);
  if (faults(ISO_2022[0]) === 0) return certainly(ISO_2022[0], reason);
  const [best] = ISO_2022.map((encoding) => ({ encoding, faults: faults(encoding) })).sort(
    (a, b) => a.faults - b.faults,
  );
  return best.faults > 0.2 ? undefined : certainly(best.encoding, reason);
}

/** By how many bits the sample reads better in the encoding than as ASCII. */
function gainOverAscii(encoding: string, sample: Buffer | undefined): number {
  if (!sample) return 0;
  const [ascii, text] = [sample.toString('latin1'), decodeSample(encoding, sample)];
  if (hasInvalid(text) || (encoding !== 'utf-7' && !/[^\0-\x7f]/.test(text))) return 0;
  return textCost(ascii) - textCost(text);
}

function against(plain: Conclusion, encoding: string, lead: number, reason: string): Conclusion {
  if (lead <= 0) return { ...plain, ranked: [...plain.ranked, only(encoding, -lead)], certainty: 'likely' };
  return {
    ...certainly(encoding, reason),
    ranked: [only(encoding), only('utf-8', lead)],
    certainty: certaintyOf(lead),
  };
}

/** For a file with no byte beyond ASCII. `plain` is the conclusion if its bytes spell nothing else. */
export function sevenBitConclusion({ samples }: Shifts, plain: Conclusion, declared?: string): Conclusion {
  const escaped = samples.escape && iso2022(samples.escape);
  if (escaped) return escaped;
  const hz = gainOverAscii('hz-gb-2312', samples.hz?.includes('~}') ? samples.hz : undefined);
  if (hz > 0) return against(plain, 'hz-gb-2312', hz, 'the runs between ~{ and ~} read as Chinese');
  const runs = samples.utf7?.toString('latin1').match(UTF_7_RUNS) ?? [];
  const utf7 = runs.length > 0 ? gainOverAscii('utf-7', samples.utf7) : 0;
  const doubt = runs.some((run) => run !== runs[0] || run.endsWith('-')) ? UTF_7_DOUBT : 2 * UTF_7_DOUBT;
  const lead = declared === 'utf-7' ? utf7 : utf7 - doubt;
  return utf7 > 0 ? against(plain, 'utf-7', lead, 'the runs that start with + read as text') : plain;
}
