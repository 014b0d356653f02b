// Writes casework.vsix, which is a zip with two manifests. vsce would need Node 22.
import { buildSync } from 'esbuild'
import { zipSync } from 'fflate'
import fs from 'node:fs'
import path from 'node:path'
import { grammars } from './grammars.mjs'

const root = path.join(import.meta.dirname, '..')
const read = (name) => fs.readFileSync(path.join(root, name), 'utf8')
const bundle = (entry) =>
  buildSync({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    write: false,
  }).outputFiles[0].text

// It has the version of the compiler that it holds.
const { version } = JSON.parse(read('../transformer/package.json'))
const manifest = { ...JSON.parse(read('package.json')), name: 'casework', version }
for (const key of ['private', 'scripts', 'devDependencies']) delete manifest[key]
const pathOf = ({ scopeName }) => `syntaxes/${scopeName}.json`
manifest.contributes.grammars = grammars.map((each) => ({
  scopeName: each.scopeName,
  injectTo: each.injectTo,
  path: pathOf(each),
}))

/** A page opens as text, where the padding of its tables would wrap. */
const unpadded = (page) => page.replace(/ {2,}(?=\|)/g, ' ').replace(/-{4,}(?= \|)/g, '---')

const plugin = 'node_modules/@casework/transformer'
const pages = fs.readdirSync(path.join(root, '../../docs')).filter((name) => name.endsWith('.md'))
const files = {
  'package.json': JSON.stringify(manifest, null, 2),
  'README.md': read('README.md'),
  'LICENSE.txt': read('../../LICENSE'),
  'dist/extension.js': bundle('src/extension.ts'),
  [`${plugin}/package.json`]: JSON.stringify({ name: '@casework/transformer', version }),
  [`${plugin}/editor/index.js`]: bundle('src/server-plugin.ts'),
  ...Object.fromEntries(grammars.map((each) => [pathOf(each), JSON.stringify(each)])),
  ...Object.fromEntries(
    pages.map((name) => [`docs/${name}`, unpadded(read(`../../docs/${name}`))]),
  ),
}

const declaration = '<?xml version="1.0" encoding="utf-8"?>'
const types = {
  js: 'application/javascript',
  json: 'application/json',
  md: 'text/markdown',
  txt: 'text/plain',
  vsixmanifest: 'text/xml',
}
const entries = {
  '[Content_Types].xml': `${declaration}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(types)
  .map(([extension, type]) => `  <Default Extension=".${extension}" ContentType="${type}"/>`)
  .join('\n')}
</Types>`,
  'extension.vsixmanifest': `${declaration}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>`,
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`extension/${name}`, text])),
}
const bytes = Object.entries(entries).map(([name, text]) => [name, Buffer.from(text)])
fs.writeFileSync(path.join(root, 'casework.vsix'), zipSync(Object.fromEntries(bytes)))
