import { LmdbStore, RedisStore } from "../../application/index.js";
import type { Setup } from "./setup.js";

const REDIS_KEYS = ["prefix", "replicas", "timeout", "connectTimeout"];
/** The keys that say which store it is, each with the others that it takes. */
const KINDS: Record<string, string[]> = {
  url: REDIS_KEYS,
  cluster: REDIS_KEYS,
  sentinels: ["name", "password", ...REDIS_KEYS],
  path: ["timeout", "maxBytes"],
};

/** Checks the `store` section, and gives the function that opens it. */
export function storeOpener({ config, file, pathOf }: Setup): (() => Promise<RedisStore | LmdbStore>) | undefined {
  if (config.store === undefined) return undefined;
  const keys = Object.keys(config.store);
  const kind = keys.find((key) => key in KINDS);
  if (kind === undefined) throw file.error(`a store needs one of ${Object.keys(KINDS).join(", ")}`, ["store"]);
  const stray = keys.find((key) => key !== kind && !KINDS[kind]!.includes(key));
  if (stray) throw file.error(`a store with "${kind}" takes no "${stray}"`, ["store", stray]);
  const { url, cluster, sentinels, name, password, path, ...options } = config.store;
  if (sentinels && name === undefined) throw file.error('"sentinels" needs the "name" of the master', ["store"]);
  const open = (): Promise<RedisStore | LmdbStore> => {
    if (path !== undefined) return LmdbStore.open(pathOf(path), options);
    return cluster
      ? RedisStore.connectCluster(cluster, options)
      : RedisStore.connect(url ?? { sentinels, name, password }, options);
  };
  return () => open().catch(file.blame("store"));
}
