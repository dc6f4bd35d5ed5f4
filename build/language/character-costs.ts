import { ASTRAL, FOLLOWER, STEPS_PER_BIT } from '../../shared/3-language/format';
import { LANGUAGES } from './sources';

/** Bits for a character that the training text lacks or rarely has. The first match counts. */
const DEFAULTS: [RegExp, number][] = [
  [/[©®™°±²³µ·×½¼¾€£¥§•…–—‘’“”«»\u00a0]/u, 9],
  [/[←-↓≤≥≈∞√№′″−‐‑\u202f\u2009\u200b\u200e\u200f\u00ad■□▲▶►▼●○◆※・、。「」～]/u, 12],
  [/\p{Cs}/u, 31],
  [/\p{Cn}/u, 27],
  [/\p{Cc}/u, 22],
  [/[\p{Co}\ufffd]/u, 21],
  [/[\p{S}\p{P}\p{N}\p{Z}]/u, 15],
  [/./su, 17],
];

/** Each UTF-16 unit's cost before any text is seen, with FOLLOWER set on other scripts and optional vowel signs. */
export function defaultCosts(): Uint8Array {
  const scripts = new Set(['Common', 'Inherited', 'Hiragana', 'Katakana', 'Bopomofo']);
  for (const { script } of Object.values(LANGUAGES)) scripts.add(script);
  const modelled = new RegExp(`[\\p{C}${Array.from(scripts, (script) => `\\p{sc=${script}}`).join('')}]`, 'u');
  const costs = Uint8Array.from({ length: 0x10000 }, (_, unit) => {
    const character = String.fromCharCode(unit);
    const bits = DEFAULTS.find(([pattern]) => pattern.test(character))?.[1] ?? 0;
    const follows = !modelled.test(character) || /[\u0591-\u05bd\u05c1\u05c2\u064b-\u0652]/.test(character);
    return bits * STEPS_PER_BIT + (follows ? FOLLOWER : 0);
  });
  costs[ASTRAL] = 18 * STEPS_PER_BIT + FOLLOWER;
  return costs;
}

/** Lowers the costs to what `shares` (of each symbol, averaged over the languages) bear out. */
export function learnCosts(costs: Uint8Array, shares: Map<number, number>): void {
  costs.forEach((cost, unit) => {
    const lower = String.fromCharCode(unit).toLowerCase();
    const share = shares.get(unit) ?? (lower.length === 1 ? (shares.get(lower.charCodeAt(0)) ?? 0) / 4 : 0);
    costs[unit] = Math.min(cost & ~FOLLOWER, Math.round(-Math.log2(share) * STEPS_PER_BIT)) + (cost & FOLLOWER);
  });
}
