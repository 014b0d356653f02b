import { must, project, read, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { documentedCommands } from '../hosts/documented.js'
import { area, shape, sources } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'
import { eventually, expectMissingCase, serving } from './support.js'

const main = (field) => `import { Component } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { area } from './area.js'
import { Shape } from './shape.js'

@Component({ selector: 'app-root', template: '{{ shape.${field} }} {{ label }}' })
export class App {
  shape = Shape.square
  get label() { return switch (this.shape) { case rect(w, _): \`wide \${w}\`; default: area(this.shape) } }
}
void bootstrapApplication(App)`

const options = {
  browser: 'src/main.ts',
  tsConfig: 'tsconfig.json',
  index: 'src/index.html',
  optimization: false,
}
const architect = {
  build: { builder: '@angular/build:application', options },
  serve: { builder: '@angular/build:dev-server', options: { buildTarget: 'app:build' } },
}

test('Angular builds and serves it, checks templates, and fails on a missing case', async () => {
  const [build] = documentedCommands('Angular')
  const folder = project(
    {
      ...tsconfig({
        module: 'preserve',
        lib: ['es2022', 'dom'],
        isolatedModules: true,
        experimentalDecorators: true,
      }),
      'src/console.d.ts': '',
      'angular.json': {
        version: 1,
        cli: { analytics: false },
        projects: { app: { projectType: 'application', root: '', architect } },
      },
      'src/index.html': '<html><head></head><body><app-root></app-root></body></html>',
      'src/size.ts': sources['src/size.ts'],
      'src/shape.ts': shape(),
      'src/area.ts': area,
      'src/main.ts': main('case'),
    },
    stacks.angular,
  )
  must(build, folder)
  expect(read(folder, 'dist/app/browser/main.js')).toMatch(/case "circle"[^]*wide /)

  await serving(
    'casework exec ng serve --host 127.0.0.1 --port $PORT',
    folder,
    async (get, printed) => {
      expect((await get('/main.js')).text).toContain('negative radius')
      write(folder, { 'src/shape.ts': shape('\n  case triangle') })
      await eventually(() => expect(printed()).toContain('Missing: triangle'))
    },
  )
  expectMissingCase(build, folder)
  write(folder, { 'src/shape.ts': shape(), 'src/main.ts': main('kase') })
  expect(run(build, folder).output).toContain("Property 'kase' does not exist")
})
