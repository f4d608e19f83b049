export { PeerConnection } from "./peer-connection.js";
