// For a switch in another file to name.
declare global {
  const buildNumber: number
}
export {}
