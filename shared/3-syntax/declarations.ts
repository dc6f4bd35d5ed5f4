import type { TextEdit } from '../1-text/edits/edit-finder';
import { findEncoding } from '../2-codecs/base/catalogue';
import type { Codec } from '../2-codecs/base/codec';
import { SYNTAXES, type Syntax, VCARD } from './declaration-syntaxes';

/** How much of the start of a text is searched. */
export const DECLARATION_REACH = 4096;

export interface FoundDeclaration {
  syntax: string;
  label: string;
  /** Undefined if the label names no known encoding. */
  encoding?: string;
  /** The label's place in the text. */
  from: number;
  to: number;
}

export type DeclarationEdit = TextEdit & { was: string };

function declarationsIn(head: string): { rules: Syntax; found: FoundDeclaration }[] {
  const all = SYNTAXES.filter((rules) => rules.applies?.(head) ?? true).flatMap((rules) =>
    Array.from(head.matchAll(rules.pattern), ({ index, 0: whole, 1: label }) => {
      if (label === undefined) return [];
      const to = index + whole.length;
      const encoding = findEncoding(rules.toName?.(label) ?? label)?.name;
      // A label that touches the end of the reach may be cut short.
      if (to >= DECLARATION_REACH || (rules.knownOnly && !encoding)) return [];
      return [{ rules, found: { syntax: rules.name, label, encoding, from: to - label.length, to } }];
    }).flat(),
  );
  all.sort((a, b) => a.found.from - b.found.from);
  return all.filter(({ found }, index) => index === 0 || found.from >= all[index - 1].found.to);
}

/** The first place where the text names its own encoding. */
export function findDeclaration(head: string): FoundDeclaration | undefined {
  return declarationsIn(head.slice(0, DECLARATION_REACH))[0]?.found;
}

function labelFor(target: Codec, { toLabel }: Syntax, was: string): string | undefined {
  if (toLabel) return toLabel(target);
  // Markup leaves the byte order to the BOM or to the first `<`.
  const label = target.name.replace(/^(utf-\d\d)[bl]e$/, '$1');
  return was === was.toUpperCase() ? label.toUpperCase() : label;
}

/** The edits that make each declaration name `target`, in order: XHTML has two, and a vCard one for each field. */
export function declarationEdits(head: string, target: Codec): DeclarationEdit[] {
  const reach = head.slice(0, DECLARATION_REACH);
  return declarationsIn(reach).flatMap(({ rules, found: { label, encoding, from, to } }) => {
    if (encoding === target.name || rules.mustStay?.(reach, reach.length < DECLARATION_REACH)) return [];
    const text = labelFor(target, rules, label);
    return text === undefined || text.toLowerCase() === label.toLowerCase() ? [] : [{ from, to, text, was: label }];
  });
}

export function declaresEachField(head: string): boolean {
  return VCARD.applies?.(head) ?? false;
}

/** The same for any whole lines of a vCard. */
export function fieldDeclarationEdits(lines: string, target: Codec): DeclarationEdit[] {
  return Array.from(lines.matchAll(VCARD.pattern)).flatMap(({ index, 0: whole, 1: was }) => {
    const text = findEncoding(was)?.name === target.name ? undefined : labelFor(target, VCARD, was);
    const to = index + whole.length;
    return text === undefined || text === was ? [] : [{ from: to - was.length, to, text, was }];
  });
}
