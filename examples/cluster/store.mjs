// The store's options on the command line, for ocs.mjs and accounts.mjs.
//   --redis redis://127.0.0.1:6379
//   --redis redis://127.0.0.1:26379 --sentinel mymaster --replicas 1
//   --redis redis://127.0.0.1:7000 --redis redis://127.0.0.1:7001 --cluster --replicas 1
import { RedisStore } from "ts-diameter";

export const STORE_OPTIONS = {
  redis: { type: "string", multiple: true, default: ["redis://127.0.0.1:6379"] },
  sentinel: { type: "string" },
  cluster: { type: "boolean" },
  replicas: { type: "string", default: "0" },
};

export function openStore({ redis, sentinel, cluster, replicas }) {
  const options = { timeout: 3, replicas: Number(replicas) };
  // Each key ends with its subscriber, which is also the default partition of a request.
  if (cluster) return RedisStore.connectCluster(redis, options);
  if (sentinel === undefined) return RedisStore.connect(redis[0], options);
  const sentinels = redis
    .map((url) => new URL(url))
    .map(({ hostname, port }) => ({ host: hostname, port: Number(port) }));
  return RedisStore.connect({ sentinels, name: sentinel }, options);
}
