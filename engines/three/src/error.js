/** A file that cannot be used, or a request that cannot be met. */
export class GrimeError extends Error {
  name = "GrimeError";
}

/**
 * @param {unknown} condition
 * @param {string} reason
 * @returns {asserts condition}
 */
export function ensure(condition, reason) {
  if (!condition) throw new GrimeError(reason);
}

/**
 * Whether `value` is a list of `count` finite numbers.
 * @param {unknown} value
 * @param {number} count
 */
export function areFinite(value, count) {
  return Array.isArray(value) && value.length === count && value.every(Number.isFinite);
}
