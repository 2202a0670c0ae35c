import { isJsonObject, type JsonObject } from '../job/json.js'

/** A package's folder within its repository, by its package.json. */
export function packageDirectory({ repository }: JsonObject): string {
  return isJsonObject(repository) && typeof repository.directory === 'string' ? repository.directory : ''
}
