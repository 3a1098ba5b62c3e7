appId: app.dueline.planner
productName: Dueline
artifactName: dueline-${version}-${os}-${arch}.${ext}
directories:
  output: dist
  buildResources: resources/icons

files:
  - out/**
  - resources/icons/icon.png
  # Electron has its own Node.
  - '!node_modules/node-*/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'
# The package's N-API binaries serve Electron as they are, but cannot be loaded from an archive.
npmRebuild: false
asarUnpack:
  - node_modules/better-sqlite3/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Changing a fuse breaks the signature, without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: dueline
    name: Dueline scenario
    description: Dueline scenario
    mimeType: application/x-dueline
    role: Editor

win:
  target: nsis
nsis:
  oneClick: false
  # The file association needs this.
  perMachine: true
mac:
  target: dmg
  minimumSystemVersion: '13.0'
  category: public.app-category.business
linux:
  target: [deb, AppImage]
  category: Office
  maintainer: Dueline
  synopsis: Least-cost schedules for a bottleneck
# A .deb must name a home page. The GitHub workflow puts the repository's address here.
extraMetadata:
  homepage: file:///opt/Dueline

publish: null
