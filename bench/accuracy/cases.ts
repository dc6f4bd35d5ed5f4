import { readFileSync } from 'node:fs';

/** One line of a case file. */
export interface Case {
  id: string;
  group: string;
  kind: string;
  encoding: string;
  input_hex: string;
  expected_text: string;
  /** Further options of `convert`. */
  args?: string[];
}

/** A file and the text that it holds. */
export interface Sample {
  group: string;
  language: string;
  encoding: string;
  bytes: Buffer;
  text: string;
}

export function caseOf({ group, language, encoding, bytes, text }: Sample, index: number): Case {
  const kind = group.startsWith('mixed') ? 'mixed' : 'detect';
  return { id: `${language}-${index}`, group, kind, encoding, input_hex: bytes.toString('hex'), expected_text: text };
}

export function readCases(path: string, kinds: readonly string[]): Case[] {
  const lines = readFileSync(path, 'utf8').split('\n').filter(Boolean);
  return lines.map((line): Case => JSON.parse(line)).filter(({ kind }) => kinds.includes(kind));
}

/** Vendors map a few East Asian characters differently, and Vietnamese may be composed or not. */
const VARIANTS: Record<string, string> = {
  '〜': '～',
  '−': '－',
  '‖': '∥',
  '¢': '￠',
  '£': '￡',
  '¬': '￢',
  '—': '―',
  '・': '·',
  '‧': '•',
  '∼': '～',
};

export function isExpected(text: string, { expected_text: expected }: Pick<Case, 'expected_text'>): boolean {
  const eastAsian = /[\u3000-\u9fff\uac00-\ud7a3]/.test(expected);
  const comparable = (one: string): string =>
    (eastAsian ? one.replace(/[^\0-\x7f]/g, (unit) => VARIANTS[unit] ?? unit) : one)
      .replace(/^\ufeff/, '')
      .normalize('NFC');
  return text === expected || comparable(text) === comparable(expected);
}
