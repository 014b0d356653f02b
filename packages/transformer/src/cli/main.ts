// The `casework` command. It ends with 0 when all went well, 1 on a failure, 2 on a wrong call.
import { exactVersion } from '../version.js'
import { isUsageError } from './usage.js'

interface Command {
  readonly help: string
  run(args: string[]): number | Promise<number>
}

/** A command is loaded only when it is called, since some bring a whole compiler with them. */
const commands: Record<string, { summary: string; load(): Promise<Command> }> = {
  init: {
    summary: 'Add the plugin to tsconfig.json; with --all, set the whole project up',
    load: async () => {
      const { initCommand, initHelp } = await import('./init/index.js')
      return { run: initCommand, help: initHelp }
    },
  },
  build: {
    summary: 'Check and emit a project, on TypeScript 7 where it is installed',
    load: async () => {
      const { buildCommand, buildHelp } = await import('./build.js')
      return { run: buildCommand, help: buildHelp }
    },
  },
  exec: {
    summary: "Run Nest, Angular, tsup, vue-tsc or svelte-check on Casework's syntax",
    load: async () => {
      const { execCommand, execHelp } = await import('./exec.js')
      return { run: execCommand, help: execHelp }
    },
  },
  lower: {
    summary: 'Print a file as the plain TypeScript that it compiles to',
    load: async () => {
      const { lowerCommand, lowerHelp } = await import('./lower.js')
      return { run: lowerCommand, help: lowerHelp }
    },
  },
  lsp: {
    summary: "Run a language server for an editor, in front of TypeScript 7's",
    load: async () => {
      const { lspCommand, lspHelp } = await import('./lsp.js')
      return { run: lspCommand, help: lspHelp }
    },
  },
  migrate: {
    summary: 'Rewrite existing sum types to the runtime API or to variants, or back',
    load: async () => {
      const { migrateCommand, migrateHelp } = await import('./migrate.js')
      return { run: migrateCommand, help: migrateHelp }
    },
  },
}

const help = `Usage: casework <command> [options]

Commands:
${Object.entries(commands)
  .map(([name, { summary }]) => `  ${name.padEnd(15)}${summary}`)
  .join('\n')}

Options:
  -h, --help     Print this help, or that of a command
  -v, --version  Print the version`

const asksForHelp = (argument: string): boolean => argument === '--help' || argument === '-h'

function print(text: string): number {
  console.log(text.trimEnd())
  return 0
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    console.error(help)
    return 2
  }
  if (name === 'help' && args[0] !== undefined) return main([args[0], '--help'])
  if (name === 'help' || asksForHelp(name)) return print(help)
  if (name === '--version' || name === '-v') return print(exactVersion())
  if (!Object.hasOwn(commands, name)) {
    const kind = name.startsWith('-') ? 'option' : 'command'
    console.error(`casework: There is no ${kind} '${name}'.\n\n${help}`)
    return 2
  }
  try {
    const command = await commands[name]!.load()
    // What follows a tool's name is the tool's.
    const own = name === 'exec' ? args.slice(0, 1) : args
    return own.some(asksForHelp) ? print(command.help) : await command.run(args)
  } catch (error) {
    console.error(`casework ${name}: ${error instanceof Error ? error.message : String(error)}`)
    if (!isUsageError(error)) return 1
    console.error(`Run 'casework ${name} --help' for its usage.`)
    return 2
  }
}

// A reader such as `head` may leave before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status
  // By then all output is written. Left to itself, Node would go on to take its heap apart.
  process.once('beforeExit', () => process.exit())
})
