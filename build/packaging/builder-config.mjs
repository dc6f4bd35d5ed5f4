import { rmSync } from 'node:fs';
import path from 'node:path';
import { LICENSES_FILE } from '../scripts/project.mjs';

const TEXT_TYPES = [
  'text/plain',
  'text/csv',
  'text/tab-separated-values',
  'text/html',
  'text/vcard',
  'application/xml',
  'application/json',
  'application/x-subrip',
];

/** @param {string} electronVersion @returns {import('electron-builder').Configuration['electronFuses']} */
const fusesFor = (electronVersion) => ({
  // The one left on: the command line runs on the app's own Node, with no display.
  runAsNode: true,
  enableNodeOptionsEnvironmentVariable: false,
  enableNodeCliInspectArguments: false,
  onlyLoadAppFromAsar: true,
  enableEmbeddedAsarIntegrityValidation: true,
  ...(Number.parseInt(electronVersion, 10) >= 29 && { grantFileProtocolExtraPrivileges: false }),
  // Flipping a fuse breaks the signature, and Apple's processors run nothing unsigned.
  resetAdHocDarwinSignature: true,
});

/**
 * @param {{ electronVersion: string, electronDist?: string, output: string }} options
 * @returns {import('electron-builder').Configuration}
 */
export const builderConfig = ({ electronVersion, electronDist, output }) => ({
  appId: 'org.mojiscope.Mojiscope',
  electronVersion,
  electronDist,
  electronFuses: fusesFor(electronVersion),
  electronLanguages: ['en', 'en-US'],
  directories: { output, buildResources: 'build/packaging' },
  icon: 'build/packaging/icon.generated.png',
  publish: null,

  // Everything is bundled, so no node_modules is collected. A deb must have a home page, even an empty one.
  files: ['out/{main,preload,renderer,engine}/**', '!**/{licenses.json,*.cache}'],
  beforeBuild: () => false,
  extraMetadata: { dependencies: null, homepage: '' },
  extraResources: [
    { from: 'build/packaging/bin', to: 'bin' },
    { from: 'LICENSE', to: 'LICENSE.txt' },
    { from: LICENSES_FILE, to: path.basename(LICENSES_FILE) },
  ],
  // An electronDist is copied as it is, with the launcher that runs any folder as an app.
  afterExtract({ appOutDir }) {
    for (const name of ['app', 'default_app.asar']) {
      rmSync(path.join(appOutDir, 'resources', name), { recursive: true, force: true });
    }
  },

  linux: {
    target: ['AppImage', 'deb'],
    category: 'Utility',
    synopsis: 'Encoding inspector',
    maintainer: 'The Mojiscope authors',
    mimeTypes: TEXT_TYPES,
    syncDesktopName: true,
  },
  // The default argument is --no-sandbox.
  appImage: { executableArgs: [] },
  win: { target: ['nsis', 'portable'] },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true, include: 'build/packaging/open-with.nsh' },
  // Only `true` gives each start a folder of its own, though the documentation says `false`. By default a second
  // start empties the folder that the first one runs from.
  portable: { unpackDirName: true },
  mac: {
    target: { target: 'dmg', arch: ['x64', 'arm64'] },
    category: 'public.app-category.utilities',
    extendInfo: {
      CFBundleDocumentTypes: [
        {
          CFBundleTypeName: 'File or folder',
          CFBundleTypeRole: 'Viewer',
          LSHandlerRank: 'Alternate',
          LSItemContentTypes: ['public.text', 'public.data', 'public.folder'],
        },
      ],
    },
  },
});
