// In Unicode mode the syntax is strict enough to be cut into tokens without parsing it.
const TOKENS = new RegExp(
  [
    String.raw`(?<look>\(\?<?[=!])`,
    String.raw`(?<open>\((?:\?<[^>]*>|\?[a-z-]*:)?)`,
    String.raw`(?<repeat>(?:[*+]|\{[\d,]+\})\??)`,
    '(?<syntax>[|)?$])',
    String.raw`\[(?:\\[^]|[^\]])*\]`,
    String.raw`\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|\d+|[^])`,
    '[^]',
  ].join('|'),
  'gu',
);
const END_OF_TEXT = '(?![^])';

/**
 * The same pattern, except that it also succeeds when it runs out of text. That tells "no match" from "not yet" in a
 * window of a file, which is how a match that is too long gets reported rather than missed.
 */
export function openEnded(pattern: RegExp): RegExp {
  const tokens = [...pattern.source.matchAll(TOKENS)];
  if (!tokens.some(({ groups }) => groups?.repeat)) return pattern;
  const groupLooks: boolean[] = [];
  const parts = tokens.map(({ 0: token, groups = {} }, index) => {
    if (groups.look || groups.open) groupLooks.push(Boolean(groups.look));
    if (groups.look) return `(?:${token}`;
    if (token === ')' && groupLooks.pop()) return `)|${END_OF_TEXT})`;
    if (groups.open || groups.repeat || groups.syntax || groupLooks.includes(true)) return token;
    // A loop over one character stops at the end by itself, and a plain first character keeps the search fast.
    const next = tokens[index + 1]?.[0];
    if (next === '*' || next === '*?' || (index === 0 && next?.[0] !== '{')) return token;
    return `(?:${token}|${END_OF_TEXT})`;
  });
  return new RegExp(parts.join(''), pattern.flags);
}
