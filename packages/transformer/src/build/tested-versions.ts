// What a build says of a compiler that is newer than those it was tested with.
const newestTested = { js: [6, 0], native: [7, 1] } as const

export function warnIfUntested(engine: keyof typeof newestTested, version: string): void {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  const [testedMajor, testedMinor] = newestTested[engine]
  if (major > testedMajor || (major === testedMajor && minor > testedMinor)) {
    console.error(
      `casework build: warning: TypeScript ${version} is newer than ${testedMajor}.${testedMinor}, the newest that Casework was tested with.`,
    )
  }
}
