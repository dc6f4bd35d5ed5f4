/** Ranges that hold only letters, and ranges that hold none. */
const LETTERS = /^[A-Za-zÀ-ÖØ-öø-ˁˆ-ˑΑ-ΡΣ-ϵϷ-ҁҊ-ԯא-תؠ-يก-ะぁ-ゖァ-ヺ一-鿿가-힣ｦ-ﾾ]$/;
const NO_LETTERS =
  /^[\0-@[-`{-©«-´¶-¹»-¿×÷˒-˟\u0660-\u066d\u2000-\u2070\u20a0-\u2101\u2190-\u2bff\u3000-\u3004\ud800-\uf8ff\uff5b-\uff65\ufffd]$/;

/** `\p{L}` for one character. That pattern takes a millisecond to compile, which everyday characters are spared. */
export function isLetter(character: string): boolean {
  return LETTERS.test(character) || (!NO_LETTERS.test(character) && /\p{L}/u.test(character));
}

/** `\p{Ll}`, likewise. */
export function isSmallLetter(character: string): boolean {
  if (/^[a-zß-öø-ÿά-ώа-џ]$/.test(character)) return true;
  return (
    !/^[A-ZÀ-ÞΑ-ΫЀ-Я\u05d0-\u0e7f\u3000-\u9fff]$/.test(character) && isLetter(character) && /\p{Ll}/u.test(character)
  );
}
