import { isUtf8 } from 'node:buffer';
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { getCodec } from '../../2-codecs/registry';
import { editedRange } from '../../3-syntax/edit-shapes';
import { LazyLexer } from '../../3-syntax/lazy-lexer';
import { AS_ESCAPE, Respelling } from '../../3-syntax/respell';
import type { Encounter } from '../../3-syntax/structure';
import type { Syntax, SyntaxState } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import type { Recipe } from '../../5-recipe/recipe';
import type { CharacterTally, ConversionReport } from '../general/report';
import { lexesAsBytes } from '../general/syntax-follower';

interface StandIn {
  codePoint: number;
  text: string;
  cause?: string;
}

const UTF8_BOM = '\xef\xbb\xbf';

/** The bytes of a character as one number. */
function keyOf(units: string, at: number, length: number): number {
  let key = 0;
  for (let index = at; index < at + length; index++) key = (key << 7) ^ units.charCodeAt(index);
  return key;
}

/**
 * Writes the stand-ins whose spelling depends on their place, as `"` for `“` in a table. It works on the source's bytes,
 * one unit to a byte, and leaves every other character to the transcoder.
 */
export class SpellingKernel {
  private readonly standIns = new Map<number, StandIn>();
  /** For the first byte of each character that has been learnt, its length. */
  private readonly lengths = new Uint8Array(0x100);
  /** Matches those bytes. */
  private leads?: RegExp;
  private readonly syntax: Syntax;

  private constructor(
    private readonly recipe: Recipe,
    syntax: Syntax,
  ) {
    const characterOf = (units: string): string =>
      String.fromCodePoint(this.standIns.get(keyOf(units, 0, units.length))?.codePoint ?? 0);
    const { escape: ownEscape } = syntax;
    this.syntax = { ...syntax, escape: ownEscape && ((units, state) => ownEscape(characterOf(units), state)) };
  }

  /** Undefined unless the stand-ins are the first change to the source's own bytes. */
  static of(recipe: Recipe): SpellingKernel | undefined {
    const { read, format, steps, write } = recipe;
    if (!format || write.normalize !== 'none' || steps.some((step) => step.enabled)) return undefined;
    return lexesAsBytes(read, syntaxOf(format)) ? new SpellingKernel(recipe, syntaxOf(format)) : undefined;
  }

  /** `note` is the general path's report for the character alone. */
  learn(character: Uint8Array, note: ConversionReport): void {
    const { eol, onUnmappable, substitutes } = this.recipe.write;
    const tally = note.unmappable.find(({ writtenAs }) => writtenAs !== undefined);
    if (tally?.writtenAs === undefined || character[0] < 0x80 || !/^[ -~]*$/.test(tally.writtenAs)) return;
    // Line ends are rewritten later here, and dropping a character could join a CR to an LF.
    if (tally.writtenAs === '' && eol !== 'keep') return;
    const { codePoint, writtenAs: text } = tally;
    const isEscape = onUnmappable === 'escape' && !(String.fromCodePoint(codePoint) in substitutes);
    this.standIns.set(keyOf(String.fromCharCode(...character), 0, character.length), {
      codePoint,
      text,
      cause: isEscape ? AS_ESCAPE : undefined,
    });
    this.lengths[character[0]] = character.length;
    const leads = Array.from(this.lengths, (length, byte) => (length > 0 ? String.fromCharCode(byte) : ''));
    this.leads = new RegExp(`[${leads.join('')}]`, 'g');
  }

  /** Takes the bytes between two cuts. Undefined if they need the general path. */
  run(
    bytes: Uint8Array,
    offset: number,
    stateAtStart: () => SyntaxState,
    report: ConversionReport,
  ): Uint8Array | undefined {
    if (!this.leads) return bytes;
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    const edits = this.find(this.leads, text, offset, report);
    if (edits.length === 0) return bytes;
    if (getCodec(this.recipe.read.encoding).family === 'utf-8' && (!isUtf8(bytes) || text.includes(UTF8_BOM)))
      return undefined;
    const lexer = new LazyLexer(this.syntax, stateAtStart);
    lexer.open(text);
    const respelled = { count: 0, firstOffset: 0, lastOffset: 0 };
    let isWithheld = false;
    const note = (encounter: Encounter, { from }: TextEdit): void => {
      isWithheld ||= encounter === 'withheld';
      respelled.lastOffset = offset + from;
      if (respelled.count++ === 0) respelled.firstOffset = offset + from;
    };
    const respelling = new Respelling(this.syntax, lexer, text, '', note, true);
    respelling.ofText(edits);
    if (isWithheld) return undefined;
    if (respelled.count > 0) report.structure = { respelled };
    return Buffer.from(editedRange(text, [0, text.length], respelling.edits), 'latin1');
  }

  private find(leads: RegExp, text: string, offset: number, report: ConversionReport): TextEdit[] {
    const { lengths, standIns } = this;
    const tallies = new Map<StandIn, CharacterTally>();
    const edits: TextEdit[] = [];
    while (leads.test(text)) {
      const from = leads.lastIndex - 1;
      const length = lengths[text.charCodeAt(from)];
      const standIn = standIns.get(keyOf(text, from, length));
      if (!standIn) continue;
      const { codePoint, cause } = standIn;
      edits.push({ from, to: from + length, text: standIn.text, cause });
      const tally = tallies.get(standIn);
      if (tally) tally.count++;
      else tallies.set(standIn, { codePoint, count: 1, firstOffset: offset + from, writtenAs: standIn.text });
    }
    for (const tally of tallies.values()) report.unmappable.push(tally);
    return edits;
  }
}
