// Frames, no-break spaces and half-width kana are no words of any language, and have costs of their own.
import { FRAME, KANA, NO_BREAK_SPACE } from './weights';

const OWN_COST = /[\u2219\u2500-\u25a0]+|[\uff66-\uff9f]+|\u00a0+/g;
const RIGHT_ARMS = ['─┌└├┬┴┼╓╙╟╥╨╫', '═╔╚╠╦╩╬╒╘╞╤╧╪'];
const LEFT_ARMS = ['─┐┘┤┬┴┼╖╜╢╥╨╫', '═╗╝╣╦╩╬╕╛╡╤╧╪'];
const WALLS = '│║∙';
const LETTER = /\p{L}/u;
const SMALL_LETTER = /\p{Ll}/u;
/** A voicing mark or a small vowel where no word has one, and kana that hardly occur. */
const ODD_KANA = /(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬｭｮ]|(?<![ｲｳｸｼﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]|^[ﾝｰｯ]|[ｦﾇ]/g;

function armOf(arms: readonly string[], character: string): number {
  return arms.findIndex((kind) => kind.includes(character));
}

/** Lines of a frame meet, and a frame keeps out of words. */
function frameCost(run: string, before: string, after: string): number {
  let bits = FRAME.start;
  for (let at = 1; at < run.length; at++) {
    const meets = armOf(RIGHT_ARMS, run[at - 1]) === armOf(LEFT_ARMS, run[at]);
    if (!meets) bits += FRAME.fault;
    else if (run[at] !== run[at - 1]) bits += FRAME.turn;
  }
  if (run.length === 1 && armOf(LEFT_ARMS, run) + armOf(RIGHT_ARMS, run) > -2) bits += FRAME.turn;
  const isWall = run.length === 1 && WALLS.includes(run);
  const touches = (next: string): boolean => LETTER.test(next) && (run.length < 3 || next > '\x7f');
  if (
    isWall ? SMALL_LETTER.test(before) && (SMALL_LETTER.test(after) || run === '∙') : touches(before) || touches(after)
  )
    bits += FRAME.fault;
  return bits;
}

function kanaCost(run: string): number {
  return KANA.start + KANA.each * run.replace(/[ﾞﾟ]/g, '').length + KANA.fault * (run.match(ODD_KANA)?.length ?? 0);
}

/** The text with a space for each run of those, and the bits that those cost. */
export function proseOf(text: string): { prose: string; bits: number } {
  let bits = 0;
  const prose = text.replace(OWN_COST, (run: string, at: number) => {
    if (run[0] === '\u00a0') bits += NO_BREAK_SPACE;
    else if (run >= '\uff66') bits += kanaCost(run);
    else bits += frameCost(run, text[at - 1] ?? ' ', text[at + run.length] ?? ' ');
    return ' ';
  });
  return { prose, bits };
}
