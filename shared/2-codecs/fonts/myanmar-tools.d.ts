// The package's main module would bring in its detector's model too.
declare module 'myanmar-tools/build_node/zawgyi_converter.js' {
  export class ZawgyiConverter {
    zawgyiToUnicode(text: string): string;
  }
}
