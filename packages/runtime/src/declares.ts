/**
 * Whether `object` has the member `name`, own or inherited, by its author's choice. What every
 * object has (`toString`, `__proto__`, a class's `constructor`) does not count unless overridden,
 * which leaves those names free for cases.
 */
export function declares(object: object, name: PropertyKey): boolean {
  if (!(name in object)) return false
  if (!(name in Object.prototype) || Object.hasOwn(object, name)) return true
  if (name === 'constructor') return false
  // The end of the chain is Object.prototype, though perhaps that of another realm.
  const parent: object = Object.getPrototypeOf(object)
  return Object.getPrototypeOf(parent) !== null && declares(parent, name)
}
