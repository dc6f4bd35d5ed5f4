/** As `matchAll`, which copies its pattern for each text, and so takes longer than the search in a short one. */
export function matchesIn(text: string, globalPattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  globalPattern.lastIndex = 0;
  for (let match = globalPattern.exec(text); match; match = globalPattern.exec(text)) {
    matches.push(match);
    if (match[0] === '') globalPattern.lastIndex++;
  }
  return matches;
}
