import { isAscii, isUtf8 } from 'node:buffer';
import { isLineEnd } from '../../1-text/byte-lines';
import { countSequences, isContinuation, validPrefixEnd, wellFormedLength } from '../../1-text/utf8';
import { HighByteSet } from '../../2-codecs/kernels/high-byte-set';
import { tellingByteSearch } from '../../2-codecs/kernels/telling-bytes';
import { type Block, endsCharacter, isSeparator } from '../../6-pipeline/mixed/blocks';
import { Shifts } from './seven-bit';

/** A line, or part of a long one, with bytes beyond ASCII. It starts on a character boundary. */
export interface Excerpt {
  bytes: Buffer;
  /** It may end inside a character. */
  cut: boolean;
  /** Its line goes on after it. */
  goesOn?: boolean;
  utf8: boolean;
}

const CONTEXT = 100;
const LONGEST_RUN = 200;
/** Excerpts are taken until each byte value has been seen so often outside UTF-8. */
const ENOUGH_SIGHTINGS = 12;
const ENOUGH_SEQUENCES = 32;
/** Legacy text is valid UTF-8 by chance only in short runs, which must not crowd out the long ones. */
const LONG_RUN = 10;
const QUOTAS = { short: 32, long: 8 };

/** Takes in the rest of the line before a run, or at least whole words of it. */
function contextStart(bytes: Uint8Array, run: number, floor: number): number {
  let start = run;
  for (let at = run; at >= floor && run - at <= CONTEXT; at--) {
    if (at === floor || isLineEnd(bytes[at - 1])) return at;
    if (isSeparator(bytes[at - 1])) start = at;
  }
  return start;
}

function contextEnd(bytes: Uint8Array, run: number): number {
  let wordEnd: number | undefined;
  let characterEnd = run;
  for (let at = run; at - run <= CONTEXT; at++) {
    if (at === bytes.length || isLineEnd(bytes[at])) return at;
    if (isSeparator(bytes[at])) wordEnd = at;
    else if (endsCharacter(bytes[at])) characterEnd = at + 1;
  }
  // East Asian text may have no separator in reach, and a run may end between the two bytes of a character.
  return wordEnd ?? characterEnd;
}

/** The few lines of a file of any size that its encoding can be told from. Assumes that ASCII stands for itself. */
export class Evidence {
  readonly excerpts: Excerpt[] = [];
  /** Characters beyond ASCII in well-formed runs, and bytes that UTF-8 cannot read. Exact while they are few. */
  sequences = 0;
  badBytes = 0;
  /** Looked for only while the file is ASCII. */
  readonly shifts = new Shifts();
  private readonly sightings = new Uint8Array(256);
  /** The byte values that have not been seen enough. */
  private readonly novel = HighByteSet.all();
  private readonly validRuns = { short: new Set<string>(), long: new Set<string>() };

  add({ bytes }: Block): void {
    if (isAscii(bytes)) {
      if (this.excerpts.length === 0) this.shifts.add(bytes);
      return;
    }
    const valid = isUtf8(bytes);
    if (valid && this.sequences >= ENOUGH_SEQUENCES) return;
    const nextOfInterest = tellingByteSearch(bytes, this.novel);
    let floor = 0;
    let at = 0;
    while (!valid || this.sequences < ENOUGH_SEQUENCES) {
      let start = nextOfInterest(at);
      if (start === bytes.length) return;
      const novel = this.novel.has(bytes[start]);
      let end = start;
      while (start > at && bytes[start - 1] >= 0x80) start--;
      while (end < bytes.length && bytes[end] >= 0x80) end++;
      const validEnd = validPrefixEnd(bytes, start, end);
      at = end;
      if (validEnd === end ? !this.wantsValidRun(bytes, start, end) : !novel) continue;
      // After this much UTF-8 the fault is what matters.
      if (validEnd < end && validEnd - start > CONTEXT) {
        start = validEnd - CONTEXT / 2;
        while (isContinuation(bytes[start])) start++;
        floor = start;
      }
      at = Math.max(end, this.take(bytes, contextStart(bytes, start, floor), start, end));
      floor = at;
    }
  }

  private wantsValidRun(bytes: Buffer, start: number, end: number): boolean {
    const kind = end - start < LONG_RUN ? 'short' : 'long';
    const runs = this.validRuns[kind];
    if (runs.size >= QUOTAS[kind]) return false;
    const known = runs.size;
    runs.add(bytes.toString('latin1', start, Math.min(end, start + LONGEST_RUN)));
    if (runs.size > known) return true;
    this.sequences += countSequences(bytes, start, end);
    return false;
  }

  /** Keeps the excerpt around a run, and returns where it ends. */
  private take(bytes: Buffer, from: number, runStart: number, runEnd: number): number {
    const long = runEnd - runStart > LONGEST_RUN;
    let end = long ? runStart + LONGEST_RUN : contextEnd(bytes, runEnd);
    for (let further = 0; long && further < 3 && isContinuation(bytes[end]); further++) end++;
    const badBefore = this.badBytes;
    for (let at = from; at < end; at++) {
      if (bytes[at] < 0x80) continue;
      const length = wellFormedLength(bytes, at, end);
      if (length > 0) this.sequences++;
      else this.badBytes++;
      at += Math.max(0, length - 1);
    }
    const utf8 = this.badBytes === badBefore;
    for (let at = from; !utf8 && at < end; at++) this.sight(bytes[at]);
    const cut = end < bytes.length && !isSeparator(bytes[end]);
    const goesOn = end < bytes.length && !isLineEnd(bytes[end]);
    this.excerpts.push({ bytes: Buffer.from(bytes.subarray(from, end)), cut, goesOn, utf8 });
    return end;
  }

  private sight(byte: number): void {
    if (this.novel.has(byte) && ++this.sightings[byte] === ENOUGH_SIGHTINGS) this.novel.delete(byte);
  }
}
