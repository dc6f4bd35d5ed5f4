// MIME words in headers, and quoted-printable text parts, each in its own character set. Such a part becomes 8bit.
import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import type { MappedText } from '../../1-text/mapped-text';
import type { Codec } from '../../2-codecs/base/codec';
import { getCodec } from '../../2-codecs/registry';
import { mailSyntax } from '../../3-syntax/lexers/mail';
import { type MailPart, MailWalker } from '../../3-syntax/mail-parts';
import { cursorOn, lexTo, type SyntaxState } from '../../3-syntax/syntax';
import { byteRunReader } from './byte-runs';
import type { Escape } from './escape-names';
import { mimeWordReader } from './mime-words';
import { QUOTED_BYTE, quotedByte, quotedJisReader, SOFT_BREAK } from './quoted-printable';
import { LOOK_AHEAD } from './reader';
import { patternReader } from './readers';
import { type EscapeSearch, escapeSearch } from './search';

const ALONE = { before: '', after: '' };
const ESCAPED_BYTE = `(?:${SOFT_BREAK})?=[0-9A-Fa-f]{2}`;
const softBreak = patternReader(SOFT_BREAK, () => '');
const asDeclared = byteRunReader({ opening: ESCAPED_BYTE, escape: QUOTED_BYTE, byteOf: quotedByte, neverUtf8: true });
const asUtf8OrLegacy = byteRunReader({ escape: ESCAPED_BYTE });

/** Undefined if the character set is one whose bytes cannot be read in runs. */
function bodySearch(encoding: string | undefined, legacy: Codec): EscapeSearch | undefined {
  if (encoding === 'iso-2022-jp') return escapeSearch([quotedJisReader, asUtf8OrLegacy, softBreak], legacy);
  if (!encoding || encoding === 'utf-8' || encoding === 'us-ascii')
    return escapeSearch([asUtf8OrLegacy, softBreak], legacy);
  // Mail readers take Latin-1 for Windows-1252, as its writers do.
  const codec = getCodec(encoding === 'iso-8859-1' ? 'windows-1252' : encoding);
  const readsInRuns = codec.asciiCompatible && codec.family !== 'stateful';
  return readsInRuns ? escapeSearch([asDeclared, softBreak], codec) : undefined;
}

export class MailUnescaper implements EditFinder {
  private readonly walker = new MailWalker(
    {
      header: (text, from, to, part) => this.header(text, from, to, part),
      body: (text, from, limit, endsPart) => this.body(text, from, limit, endsPart),
    },
    LOOK_AHEAD,
  );
  private readonly words: EscapeSearch;
  private edits: TextEdit[] = [];
  /** How the current part is decoded. Absent before the first header. */
  private part?: { search?: EscapeSearch };

  constructor(
    private readonly escapes: readonly Escape[],
    private readonly legacy: Codec,
    private readonly stateAtStart: () => SyntaxState,
  ) {
    this.words = escapeSearch([mimeWordReader], legacy);
  }

  find({ text, starts }: MappedText, final: boolean): ReturnType<EditFinder['find']> {
    this.edits = [];
    const settled = this.walker.walk(text, starts[0], final);
    return { edits: this.edits.sort((a, b) => a.from - b.from), settled };
  }

  private header(text: string, from: number, to: number, { type, charset, encoding, transfer }: MailPart): void {
    if (this.escapes.includes('mime-word')) this.decodeWords(text.slice(0, to), from);
    const isQuoted = transfer?.text.toLowerCase() === 'quoted-printable' && this.escapes.includes('quoted-printable');
    const isText = type.startsWith('text/') && (!charset || encoding);
    this.part = { search: isQuoted && isText ? bodySearch(encoding, this.legacy) : undefined };
    if (!transfer || !this.part.search) return;
    this.edits.push({ ...transfer, text: '8bit' });
    // The writer leaves this label, for it usually stands over shifts that are still there.
    if (charset && encoding === 'iso-2022-jp') this.edits.push({ ...charset, text: 'utf-8' });
  }

  private decodeWords(text: string, from: number): void {
    const cursor = { ...cursorOn(text), at: from };
    for (const edit of this.words(text, from, text.length).edits) {
      lexTo(mailSyntax, cursor, edit.from);
      const spelled = mailSyntax.spell(edit.text, cursor, ALONE);
      if (spelled !== undefined) this.edits.push({ from: edit.from, to: edit.to, text: spelled });
    }
  }

  private body(text: string, from: number, limit: number, endsPart: boolean): number {
    if (from >= limit) return limit;
    // A reader that starts inside a part has only the lexer to tell it of the part's header.
    this.part ??= {
      search:
        this.escapes.includes('quoted-printable') && mailSyntax.spell('=', this.stateAtStart(), ALONE) !== '='
          ? bodySearch(undefined, this.legacy)
          : undefined,
    };
    const { edits = [], end = limit } = this.part.search?.(text, from, limit) ?? {};
    for (const edit of edits) {
      // The line end before a boundary belongs to the boundary.
      if (endsPart && edit.to === text.length && edit.text === '') edit.to -= text.endsWith('\r\n') ? 2 : 1;
      const next = edit.text + text.slice(edit.to, edit.to + 'From '.length);
      const wouldDivide = this.walker.inMailbox && text[edit.from - 1] === '\n' && next.startsWith('From ');
      this.edits.push(wouldDivide ? { from: edit.from, to: edit.to, text: `>${edit.text}` } : edit);
    }
    return end;
  }
}
