// The headers and bodies of a mail, of its parts, and of each mail in a mailbox, by their true boundaries.
import { findEncoding } from '../2-codecs/base/catalogue';

/** A header's value or parameter, and its place in the text that is walked. */
export interface Word {
  text: string;
  from: number;
  to: number;
}

export interface MailPart {
  /** In lower case, as `text/plain`. */
  type: string;
  charset?: Word;
  /** Undefined if `charset` names no known encoding. */
  encoding?: string;
  transfer?: Word;
}

export interface MailVisitor {
  header(text: string, from: number, to: number, part: MailPart): void;
  /** `text` ends with the body, or far past `limit`. Returns how far it has read, which is at least to `limit`. */
  body?(text: string, from: number, limit: number, endsPart: boolean): number;
}

const LONGEST_HEADER = 256 * 1024;
const LONGEST_DIVIDER = 1024;
const MOST_BOUNDARIES = 64;
/** A byte order mark may come before the first character. */
const FIRST_OFFSET = 4;

const HEADER_LINE = /(?:[!-9;-~]+:|[ \t])[^\n]*\n/y;
const DIVIDER = /\n(?=--\S|From \S)/g;
const BOUNDARY_LINE = /^--(.*?)[ \t]*\r?\n/;

/** The first group of `pattern` ends its match. */
function wordIn(header: string, offset: number, pattern: RegExp): Word | undefined {
  const match = pattern.exec(header);
  if (!match) return undefined;
  const to = offset + match.index + match[0].length;
  return { text: match[1], from: to - match[1].length, to };
}

const inType = (parameter: string): RegExp => new RegExp(`^Content-Type:(?:.|\\r?\\n[ \\t])*?${parameter}`, 'im');
const CHARSET = inType('(?<=[;\\s])charset\\s*=\\s*"?([\\w.:-]+)');
const BOUNDARY = inType('(?<=[;\\s])boundary\\s*=\\s*(?:"([^"\\r\\n]+)|([^\\s;"]+))');

/** Whether a part's bytes are spelled in ASCII, so that converting the file does not convert them. */
export function isWrapped({ transfer }: MailPart): boolean {
  return transfer !== undefined && !/^(?:[78]bit|binary)$/i.test(transfer.text);
}

export class MailWalker {
  /** Undefined until text has come. */
  private fromStart?: boolean;
  private expectsHeader = false;
  private boundaries: string[] = [];
  private startsLine = true;
  /** A `From ` line has begun a mail. */
  inMailbox = false;

  constructor(
    private readonly visitor: MailVisitor,
    /** How far the visitor of a body looks past its limit. */
    private readonly lookAhead = 0,
  ) {}

  /** Returns how much of the text is settled. `offset` is that of its first byte. */
  walk(text: string, offset: number, final: boolean): number {
    if (this.fromStart === undefined) {
      if (text.length < 'From '.length && !final) return 0;
      this.fromStart = offset <= FIRST_OFFSET;
      this.expectsHeader = this.fromStart && !text.startsWith('From ');
    }
    let at = 0;
    while (at < text.length) {
      const next = this.expectsHeader ? this.readHeader(text, at, final) : this.readBody(text, at, final);
      if (next === undefined) break;
      if (next > at) this.startsLine = text[next - 1] === '\n';
      at = next;
    }
    return at;
  }

  private readHeader(text: string, from: number, final: boolean): number | undefined {
    const seen = text.slice(0, from + LONGEST_HEADER);
    let to = from;
    for (HEADER_LINE.lastIndex = from; HEADER_LINE.test(seen); ) to = HEADER_LINE.lastIndex;
    if (!final && !seen.includes('\n', to) && seen.length === text.length) return undefined;
    const header = text.slice(from, to);
    const charset = wordIn(header, from, CHARSET);
    const part: MailPart = {
      type: /^Content-Type:\s*([\w.+/-]+)/im.exec(header)?.[1].toLowerCase() ?? 'text/plain',
      charset,
      encoding: charset && findEncoding(charset.text)?.name,
      transfer: wordIn(header, from, /^Content-Transfer-Encoding:\s*([\w-]+)/im),
    };
    const [, quoted, bare] = BOUNDARY.exec(header) ?? [];
    if (quoted ?? bare) this.boundaries = [...this.boundaries.slice(1 - MOST_BOUNDARIES), quoted ?? bare];
    this.visitor.header(text, from, to, part);
    const blank = /^\r?\n/.exec(text.slice(to, to + 2))?.[0] ?? '';
    this.expectsHeader = blank !== '' && part.type === 'message/rfc822' && !isWrapped(part);
    return to + blank.length;
  }

  private readBody(text: string, from: number, final: boolean): number | undefined {
    const certain = final ? text.length : text.length - LONGEST_DIVIDER;
    const divider = this.nextDivider(text, from, certain);
    const limit = divider?.from ?? (final ? certain : certain - this.lookAhead);
    if (!divider && limit <= from) return undefined;
    const body = divider ? text.slice(0, divider.from) : text;
    const end = this.visitor.body?.(body, from, limit, divider !== undefined) ?? limit;
    if (!divider) return end;
    this.inMailbox ||= text[divider.from] === 'F';
    this.expectsHeader = true;
    return divider.to;
  }

  private nextDivider(text: string, from: number, certain: number): { from: number; to: number } | undefined {
    DIVIDER.lastIndex = from;
    const lineAfter = (): number => (DIVIDER.test(text) ? DIVIDER.lastIndex : text.length);
    for (let at = this.startsLine ? from : lineAfter(); at < certain; at = lineAfter()) {
      const lines = text.slice(at, at + LONGEST_DIVIDER);
      if (this.divides(lines)) return { from: at, to: at + lines.indexOf('\n') + 1 };
    }
    return undefined;
  }

  private divides(lines: string): boolean {
    if (lines.startsWith('From ')) return /^From \S+ .*\d\d:\d\d.*\r?\n[!-9;-~]+:/.test(lines);
    const name = BOUNDARY_LINE.exec(lines)?.[1];
    if (name === undefined) return false;
    if (this.boundaries.some((boundary) => name === boundary || name === `${boundary}--`)) return true;
    // A reader that starts in the middle has not seen the boundary named.
    return !this.fromStart && /^.*\r?\nContent-/i.test(lines);
  }
}
