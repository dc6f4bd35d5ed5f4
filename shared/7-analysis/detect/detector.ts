import { type ByteRange, type ByteSource, memorySource, readRange } from '../../1-text/byte-source';
import { isUtf8Within } from '../../1-text/utf8';
import { markedEncoding } from '../../2-codecs/base/bom';
import { encodingTitle, findEncoding } from '../../2-codecs/base/catalogue';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { textCost } from '../../3-language/plausibility';
import { priorOf } from '../../3-language/priors';
import { CHANGE_OF_FORM, TEXT } from '../../3-language/weights';
import { DECLARATION_REACH, findDeclaration } from '../../3-syntax/declarations';
import type { Reading } from '../../5-recipe/recipe';
import { stretchesOf } from '../../6-pipeline/general/stretches';
import { asBuffer } from '../../6-pipeline/mixed/blocks';
import { wideStretches } from './appended';
import { asciiBasedConclusion } from './ascii-based';
import { binaryFormat, controlShare, ODD_CONTROLS } from './binary';
import { type Conclusion, certainly, certaintyOf, only } from './conclusion';
import { countInvalid } from './decoding';
import { delimitersOf } from './delimiters';
import { Evidence } from './evidence';
import { ebcdicConclusion, possibleForms, weighForms } from './forms';
import { isResavedUtf16 } from './resaved-utf16';
import { blocksToRead, type DetectOptions, SMALL_FILE } from './sampling';
import { secondLook } from './second-look';
import { settledByNeighbours } from './settled-by-neighbours';
import { MOST_REGIONS, settledByDeclarations } from './settled-parts';
import { sevenBitConclusion } from './seven-bit';
import { Survey } from './survey';

const WEIGHED_BYTES = 512;
const PRINTABLE = /^[\t\n\r -~]*$/;
/** Shares of control characters: more than the first make nonsense binary, more than the second anything. */
const SOME_CONTROLS = 0.015;
const MANY_CONTROLS = 0.25;
/** So many bytes that UTF-8 cannot read are no stray damage. */
const PLAINLY_LEGACY = 12;
/** A mailbox, or a message of several parts. */
const MAIL = /^From \S+ |^(?=[\w-]+:)(?:.*\r?\n)*?Content-Type:\s*multipart\//i;

function binary(reason: string, certainty: Conclusion['certainty']): Conclusion {
  return { ...certainly('windows-1252', reason), certainty, content: 'binary' };
}

function outside(ranges: readonly ByteRange[], size: number): ByteRange[] {
  return [...ranges, { start: size }]
    .map(({ start }, index) => ({ start: ranges[index - 1]?.end ?? 0, end: start }))
    .filter(({ start, end }) => start < end);
}

/** `narrow` is the conclusion on the rest of the file. */
function withWideRegions(narrow: Conclusion, wide: readonly ByteRange[]): Conclusion {
  const { reading, rescue, ranked, certainty } = narrow;
  return {
    reading: { ...(rescue ?? reading), regions: wide.map((range) => ({ ...range, encoding: 'utf-16le' })) },
    ranked: [ranked[0], only('utf-16le', ranked[0].cost + CHANGE_OF_FORM)],
    certainty: certainty === 'close-call' ? 'close-call' : 'likely',
    reason: `UTF-16 was added to a file of ${encodingTitle(reading.encoding)}, as PowerShell’s >> does`,
    content: 'text',
  };
}

function readStart(reading: Reading, sample: Uint8Array): string {
  return stretchesOf(reading)
    .map(({ start, end, codec }) => decodeAll(codec, sample.subarray(start, end)))
    .join('');
}

/** One file's examination, from the plainest signs to the weakest. */
export class Detector {
  /** The lines that previews are taken from, once the file has been searched for them. */
  evidence?: Evidence;
  /** The conclusion rests on the start of the file, and more reading would not change it. */
  settled = false;
  readonly head: Buffer;
  readonly marked: string | undefined;
  private readonly whole: boolean;
  private survey = new Survey();

  constructor(
    private readonly source: ByteSource,
    private readonly options: DetectOptions,
    /** Unset for a rough answer, which takes the file to hold one legacy set at most. */
    private readonly segments: boolean = true,
  ) {
    this.head = asBuffer(readRange(source, 0, DECLARATION_REACH));
    this.whole = options.thorough || source.size <= SMALL_FILE;
    this.marked = markedEncoding(this.head);
  }

  async conclusion(): Promise<Conclusion> {
    const { head, marked } = this;
    if (head.length === 0) return { ...certainly('utf-8', 'the file is empty'), content: 'empty' };
    const byMark = 'it starts with this encoding’s byte order mark';
    if (marked === 'utf-8') return this.narrowConclusion();
    if (marked) return this.wideConclusion(certainly(marked, byMark));
    if (isResavedUtf16(head)) return certainly('utf-8', 'it is valid UTF-8, made from UTF-16 that was misread');
    const format = binaryFormat(head);
    this.settled = format !== undefined;
    return format ? binary(`it starts like ${format}`, 'certain') : this.weigh();
  }

  /** Weighs the ASCII-based reading against UTF-16, UTF-32, EBCDIC and no text at all. */
  private async weigh(): Promise<Conclusion> {
    const sample = this.head.subarray(0, WEIGHED_BYTES);
    const forms = weighForms(possibleForms(sample), sample).sort((a, b) => a.cost - b.cost);
    const controls = controlShare(this.head.toString('latin1'));
    if (forms.length === 0 && controls <= SOME_CONTROLS) return this.narrowConclusion();
    // A thorough search is made only once the first bytes have shown which kind of file to make it in.
    const narrow = await new Detector(memorySource(this.head), { thorough: true }, false).narrowConclusion();
    const { encoding, regions } = narrow.reading;
    const text = readStart(narrow.reading, sample);
    const rarity = findEncoding(encoding)?.family === 'utf-8' ? 0 : Math.min(priorOf(encoding).rarity, 8);
    const narrowCost = textCost(text) + rarity + (regions.length > 0 ? CHANGE_OF_FORM : 0);
    const [form, nextForm] = forms;
    const lead = form ? Math.min(narrowCost, nextForm?.cost ?? narrowCost) - form.cost : Number.NEGATIVE_INFINITY;
    const isText =
      form &&
      lead > 0 &&
      form.cost < (PRINTABLE.test(sample.toString('latin1')) ? TEXT.good : TEXT.none) * sample.length &&
      this.readsCleanly(form.encoding, form.cost / sample.length);
    if (isText && form.encoding === 'ebcdic') return ebcdicConclusion(this.source, this.head, this.options, lead);
    if (isText) {
      const rival =
        nextForm && nextForm.cost < narrowCost && nextForm.encoding !== 'ebcdic' ? nextForm.encoding : encoding;
      return this.wideConclusion({
        ...certainly(
          form.encoding,
          `there is no byte order mark, but only ${encodingTitle(form.encoding)} makes text of it`,
        ),
        ranked: [only(form.encoding), only(rival, lead)],
        certainty: certaintyOf(lead),
      });
    }
    if (this.isBinary(readStart(narrow.reading, this.head), regions.length > 0)) {
      this.settled = true;
      return binary('it is full of control bytes, and no encoding makes text of it', 'likely');
    }
    const conclusion = await this.narrowConclusion();
    return conclusion.certainty === 'certain' && conclusion.content === 'text' && form
      ? { ...conclusion, certainty: certaintyOf(Math.abs(lead)) }
      : conclusion;
  }

  /** Tables of small numbers read as cheap but unprintable text in the wide forms. */
  private readsCleanly(form: string, bitsPerByte: number): boolean {
    if (bitsPerByte < TEXT.sure || form === 'ebcdic') return true;
    const text = decodeAll(getCodec(form), this.head);
    return controlShare(text) < 0.05 && countInvalid(text) <= 1 + text.length / 200;
  }

  private isBinary(text: string, hasRegions: boolean): boolean {
    const controls = controlShare(text);
    // UTF-16 can be made of any bytes, so it counts only if it explains the controls and is well formed.
    if (hasRegions) return controls > SOME_CONTROLS || countInvalid(text) > 2 + text.length / 200;
    if (controls <= SOME_CONTROLS) return false;
    const printing = text.replace(ODD_CONTROLS, ' ').slice(0, WEIGHED_BYTES);
    return (
      (controls > MANY_CONTROLS && text.length > 4) ||
      controls === 1 ||
      textCost(printing) > TEXT.none * printing.length
    );
  }

  /** The stretches of UTF-16LE; from samples alone, those in the head. */
  private findWide(startsWide: boolean): ByteRange[] {
    const { source, whole, options } = this;
    if (whole) return wideStretches(source, startsWide, options.onProgress);
    const found = wideStretches(memorySource(readRange(source, 0, SMALL_FILE)), startsWide);
    return found.map(({ start, end }) => ({ start, end: end === SMALL_FILE ? source.size : end }));
  }

  private async wideConclusion(conclusion: Conclusion): Promise<Conclusion> {
    this.settled = conclusion.reading.encoding !== 'utf-16le';
    const wide = this.settled ? [] : this.findWide(true);
    const narrow = this.settled ? [] : outside(wide, this.source.size);
    if (narrow.length === 0) return conclusion;
    const other = await this.judge(this.gather(narrow).evidence);
    if ((other.rescue ?? other.reading).mixedWith) return withWideRegions(other, wide);
    const encoding = other.reading.encoding;
    return {
      ...conclusion,
      reading: { ...conclusion.reading, regions: narrow.map((range) => ({ ...range, encoding })) },
      ranked: [only('utf-16le'), { ...other.ranked[0], cost: CHANGE_OF_FORM }],
      certainty: 'likely',
      reason: `${encodingTitle(encoding)} was added to a file of UTF-16`,
    };
  }

  private gather(ranges: readonly ByteRange[], untilNul: boolean = false): { evidence: Evidence; hasNul: boolean } {
    const evidence = new Evidence();
    this.evidence = evidence;
    this.survey = new Survey();
    for (const block of blocksToRead(this.source, ranges, this.options)) {
      if (untilNul && block.bytes.includes(0)) return { evidence, hasNul: true };
      const wasUtf8 = evidence.badBytes === 0;
      if (wasUtf8) evidence.add(block);
      if (evidence.badBytes === 0) continue;
      const isNews = !this.segments || this.survey.add(block.bytes);
      // Deep in a legacy file, a block with no new pair has nothing to add, and one search is quicker than two.
      if (!wasUtf8 && (isNews || block.offset < SMALL_FILE || evidence.badBytes < PLAINLY_LEGACY)) evidence.add(block);
    }
    return { evidence, hasNul: false };
  }

  private async narrowConclusion(): Promise<Conclusion> {
    const all = [{ start: 0, end: this.source.size }];
    const { evidence, hasNul } = this.gather(all, true);
    if (!hasNul) return this.judgeAll(evidence);
    const wide = this.findWide(false);
    if (wide.length === 0) return this.judgeAll(this.gather(all).evidence);
    return withWideRegions(await this.judge(this.gather(outside(wide, this.source.size)).evidence), wide);
  }

  private async judgeAll(evidence: Evidence): Promise<Conclusion> {
    const conclusion = await this.judge(evidence);
    const samples = blocksToRead(this.source, [{ start: 0, end: this.source.size }], { thorough: false });
    return this.withSettledParts(this.marked ? conclusion : secondLook(conclusion, samples), evidence);
  }

  private withSettledParts(conclusion: Conclusion, { badBytes }: Evidence): Conclusion {
    const { source, head, options } = this;
    if (badBytes === 0 || !this.segments || !this.whole) return conclusion;
    const reading = conclusion.rescue ?? conclusion.reading;
    const blocks = blocksToRead(source, [{ start: 0, end: source.size }], options);
    const declared = MAIL.test(head.toString('latin1')) ? settledByDeclarations(source, blocks, reading) : [];
    if (declared.length > 0) {
      const reason = 'its parts declare their own encodings';
      return {
        ...conclusion,
        reading: { ...reading, regions: declared },
        rescue: undefined,
        certainty: 'likely',
        reason,
      };
    }
    if (!Array.isArray(reading.mixedWith) || source.size > SMALL_FILE) return conclusion;
    const settled = { ...reading, regions: settledByNeighbours(source, reading).slice(0, MOST_REGIONS) };
    return { ...conclusion, [conclusion.rescue ? 'rescue' : 'reading']: settled };
  }

  private async judge(evidence: Evidence): Promise<Conclusion> {
    const { head, whole } = this;
    const declared = findDeclaration(head.toString('latin1'))?.encoding;
    if (evidence.excerpts.length > 0) {
      const delimiters = isUtf8Within(head) ? [] : delimitersOf(head.toString('latin1'));
      const hints = { bom: this.marked === 'utf-8', declared, whole, delimiters, survey: this.survey.lines };
      return asciiBasedConclusion(evidence, hints);
    }
    const reason = whole
      ? 'plain ASCII, which nearly every encoding reads alike'
      : 'plain ASCII wherever it was sampled';
    const ranked = [{ ...only('utf-8'), sameText: ['us-ascii', 'windows-1252', 'iso-8859-1'] }];
    return sevenBitConclusion(evidence.shifts, { ...certainly('utf-8', reason), ranked, content: 'ascii' }, declared);
  }
}
