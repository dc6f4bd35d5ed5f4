/** The letters that look the same in both alphabets, in one order. */
export const LOOK_ALIKES = { cyrillic: 'аеорсухАВЕКМНОРСТХ', latin: 'aeopcyxABEKMHOPCTX' } as const;
