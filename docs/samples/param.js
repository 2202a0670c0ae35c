/**
 * @param {!_gym.Locker} locker
 */
export function empty(locker) {
  locker.open?.(0)
}
