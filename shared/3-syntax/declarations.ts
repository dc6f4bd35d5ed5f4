import type { TextEdit } from '../1-text/edits/edit-finder';
import { findEncoding } from '../2-codecs/base/catalogue';
import type { EncodingInfo } from '../2-codecs/base/codec';
import type { DeclarationRule } from './declaration-rule';
import { BASIC_SYNTAXES, GEDCOM } from './declaration-syntaxes';
import { DUMP_SYNTAXES, SOURCE_SYNTAXES } from './program-declarations';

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

/** A declaration that a conversion makes false, and `text`, the label that is right, unless its syntax has none. */
export type StaleDeclaration = FoundDeclaration & { text?: string };

type Found = { rule: DeclarationRule; found: FoundDeclaration; start: number };

/** With no lexer to tell code from data, a dump's statement counts only at the start of a line. */
const atLineStart = (rule: DeclarationRule): DeclarationRule => ({
  ...rule,
  pattern: new RegExp(`^(?:/\\*!\\d{5} )?(?:${rule.pattern.source})`, `${rule.pattern.flags}m`),
  applies: (head) => /^[^\0-\x7f]{0,3}\s*(?:--\s|\/\*|SET\s)/i.test(head),
});
const DUMP_LINES = DUMP_SYNTAXES.map(atLineStart);

/** Those that are looked for at the start of any file. */
export const HEAD_SYNTAXES: readonly DeclarationRule[] = [...BASIC_SYNTAXES, GEDCOM, ...DUMP_LINES];
const ALL_SYNTAXES = [...HEAD_SYNTAXES, ...SOURCE_SYNTAXES];

export function rulesFor(head: string, rules: readonly DeclarationRule[]): DeclarationRule[] {
  return rules.filter((rule) => rule.applies?.(head) ?? true);
}

function declarationsIn(text: string, rules: readonly DeclarationRule[]): Found[] {
  const all = rules.flatMap((rule) =>
    Array.from(text.matchAll(rule.pattern), ({ index, 0: whole, 1: label }) => {
      if (label === undefined) return [];
      const to = index + whole.length;
      const encoding = findEncoding(rule.toName?.(label) ?? label)?.name;
      if (rule.knownOnly && !encoding) return [];
      return [{ rule, start: index, found: { syntax: rule.name, label, encoding, from: to - label.length, to } }];
    }).flat(),
  );
  all.sort((a, b) => a.found.from - b.found.from);
  return all.filter(({ found }, index) => index === 0 || found.from >= all[index - 1].found.to);
}

function inHead(head: string, rules: readonly DeclarationRule[]): Found[] {
  // A label that touches the end of the reach may be cut short.
  return declarationsIn(head, rulesFor(head, rules)).filter(({ found }) => found.to < DECLARATION_REACH);
}

/** The first place where the text names its own encoding. */
export function findDeclaration(head: string): FoundDeclaration | undefined {
  return inHead(head.slice(0, DECLARATION_REACH), ALL_SYNTAXES)[0]?.found;
}

/** The name that markup and mail have for an encoding, in capitals if the last one was. */
export function commonLabel(target: EncodingInfo, was: string): string {
  // Markup leaves the byte order to the BOM or to the first `<`.
  const label = target.name.replace(/^(utf-\d\d)[bl]e$/, '$1');
  return was === was.toUpperCase() ? label.toUpperCase() : label;
}

function staleAmong(declarations: Found[], target: EncodingInfo): (StaleDeclaration & { start: number })[] {
  return declarations.flatMap(({ rule, found, start }) => {
    const text = rule.toLabel ? rule.toLabel(target) : commonLabel(target, found.label);
    const isRight = found.encoding === target.name || text?.toLowerCase() === found.label.toLowerCase();
    return isRight ? [] : [{ ...found, text, start }];
  });
}

/** The declarations at the start of a text that do not name `target`, in order. XHTML has two. */
export function staleInHead(
  head: string,
  target: EncodingInfo,
  rules: readonly DeclarationRule[] = ALL_SYNTAXES,
): StaleDeclaration[] {
  const reach = head.slice(0, DECLARATION_REACH);
  const free = inHead(reach, rules).filter(({ rule }) => !rule.mustStay?.(reach, reach.length < DECLARATION_REACH));
  return staleAmong(free, target);
}

/** The rules by which a text with this head may declare its encoding further on. */
export function lateRules(head: string): DeclarationRule[] {
  return rulesFor(head, [...SOURCE_SYNTAXES, ...DUMP_LINES]);
}

/** The first declaration of that kind, unless it names `target`. */
export function findLateDeclaration(text: string, target: EncodingInfo): StaleDeclaration | undefined {
  return staleAmong(declarationsIn(text, lateRules(text.slice(0, DECLARATION_REACH))).slice(0, 1), target)[0];
}

/** The stale declarations anywhere in a text. `start` is where the statement starts. */
export function staleIn(
  text: string,
  target: EncodingInfo,
  rules: readonly DeclarationRule[],
): ReturnType<typeof staleAmong> {
  return staleAmong(declarationsIn(text, rules), target);
}

/** The edit that names `target` in XML that names no encoding, if a parser could not tell it otherwise. */
export function xmlEncodingEdit(
  head: string,
  target: EncodingInfo,
  bom: boolean,
  addsProlog: boolean,
): DeclarationEdit | undefined {
  if (target.name === 'utf-8' || target.name === 'us-ascii' || bom) return undefined;
  const attribute = ` encoding="${commonLabel(target, '')}"`;
  const [prolog, version] = /^\s*<\?xml\s+(version\s*=\s*["'][\d.]+["'])(?![^>]*encoding)/.exec(head) ?? [];
  if (prolog) return { from: prolog.length - version.length, to: prolog.length, text: version + attribute, was: '' };
  if (!addsProlog || /^\s*<\?xml\s/.test(head) || !/^[\s<]/.test(head)) return undefined;
  const lineEnd = /\r?\n/.exec(head)?.[0] ?? '';
  return { from: 0, to: 1, text: `<?xml version="1.0"${attribute}?>${lineEnd}${head[0]}`, was: '' };
}
