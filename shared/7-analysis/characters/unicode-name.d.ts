declare module 'unicode-name' {
  export function unicodeReadableName(character: string | number): string | undefined;
  export function unicodeLabel(character: string | number): string | undefined;
  export function unicodeType(character: string | number): string | undefined;
}
