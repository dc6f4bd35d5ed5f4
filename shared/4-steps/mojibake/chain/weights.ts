/** Every weight of the repair's judge, in bits. How rare each mistake is stands in ../search/mistakes.ts. */
export const WEIGHTS = {
  // Text that the model cannot account for: a language that it does not know, a formula, a face, a frame.
  /** A word of such text, before its characters. */
  unknownWord: 5,
  /** A letter of ASCII, or any character that the word has had already. */
  familiarCharacter: 4.5,
  /** Any other character. An ideograph or a syllable costs two. */
  newCharacter: 7,

  /** What a byte after the first of a UTF-8 character proves, since chance seldom puts one there. */
  trailByte: 4,
  /** What a word gains merely because the model does not know one of its letters. A letter gains that once. */
  strangeLetter: 10,
  /** What a place loses at the least if sound text has the habit of looking like it. */
  habit: 3,

  /** Garbled and sound text meet between two fields, */
  fieldBorder: 3,
  /** between two words, */
  phraseBorder: 7,
  /** or inside one. */
  wordBorder: 12,

  /** The most that the rest of the file can say for one word. */
  prevailing: 12,
  /** What a word must gain to prove a mistake between legacy sets with no other of its language beside it. */
  loneWitness: 16,
  /** The most that one repaired letter proves against sound text, the first time that it is met. */
  letterProof: 7,
  /** The same if the file has that letter elsewhere. */
  ownLetterProof: 11,
  /** How far the best reading of a damaged character must lead to be the one that fits. */
  oneReading: 5,
  /** How far a chain may fall short of sure, and still be offered. */
  doubt: 10,

  // Bytes that are no longer there.
  /** A no-break space became a space, where a space is what one expects. */
  spaceForByte: 5,
  /** A byte became a question mark. */
  questionMarkForByte: 8,
  /** A byte became U+FFFD, which never is anything else. */
  replacementForByte: 2,
  /** What a character of which nothing is known would have cost. */
  lostCharacter: 6,
} as const;
