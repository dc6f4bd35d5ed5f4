// Code that most jobs never run, although the pipeline imports it. In chunks of its own, loader.ts leaves it unread.
const FEATURES = [
  /\/shared\/4-steps\/mojibake\/(gate)\/(?:oddness|character-kind)/,
  /\/shared\/4-steps\/(?!frame\/|line-endings\/)([\w-]+)\/(?!step\.ts)/,
  /\/shared\/2-codecs\/(fonts(?!\/font\.ts)|kernels)\//,
  /\/shared\/7-analysis\/(chains|suggestions|search)\//,
];

/** @param {string} id @returns {string | undefined} */
export function featureChunk(id) {
  return FEATURES.map((feature) => feature.exec(id)?.[1]).find(Boolean);
}
