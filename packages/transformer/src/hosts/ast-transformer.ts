// The classic transformer in the shape that ts-jest asks of an `astTransformers` entry.
import type TypeScript from 'typescript'
import type { Options } from '../options.js'
import { classicTransformer, type Factory } from './classic.js'

interface Entry {
  factory(compiler: Compiler, options?: Options): Factory
  readonly options?: Options
}

/** The part of ts-jest's compiler that is read here. */
export interface Compiler {
  readonly program: TypeScript.Program | undefined
  readonly configSet: {
    readonly compilerModule: typeof TypeScript
    readonly resolvedTransformers: { readonly before: readonly Entry[] }
  }
}

export function factory(compiler: Compiler, options?: Options): Factory {
  const { compilerModule, resolvedTransformers } = compiler.configSet
  const { before } = resolvedTransformers
  const position = before.findIndex((entry) => entry.factory === factory)
  if (position < 0) throw new Error("List Casework under 'before' in ts-jest's astTransformers.")
  return classicTransformer({
    ts: compilerModule,
    program: compiler.program,
    options,
    // The one that hoists `jest.mock` is always among them.
    earlier: () => before.slice(0, position).map((entry) => entry.factory(compiler, entry.options)),
  })
}
