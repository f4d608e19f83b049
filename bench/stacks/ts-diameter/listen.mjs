import { Node } from "ts-diameter";

/** A node with default settings on the port in the first argument, which admits every peer. */
export function listeningNode(host = "ocs.example.org", realm = "example.org", options = {}) {
  return new Node(host, realm, {
    ipAddresses: ["127.0.0.1"],
    tcpPort: Number(process.argv[2]),
    acceptPeer: () => true,
    ...options,
  });
}

export async function serve(apps, options) {
  const node = listeningNode(undefined, undefined, options);
  for (const app of [apps].flat()) node.addApplication(app);
  await node.start();
  console.log("ready");
}
