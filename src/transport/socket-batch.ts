// A system call leaves the processor's caches cold, so code that runs between one read and one write is several times
// slower than the same code run for one message after another. With many sockets, each turn of the event loop
// therefore reads them all, then delivers all that was read, and then writes all the answers.

/** A socket's part in a batch. Each method does nothing if there is nothing held. */
export interface BatchMember {
  deliverHeld(): void;
  writeHeld(): void;
}

/** Milliseconds of delivering after which the answers so far are written, so that slow handlers do not add up. */
const LONGEST_HOLD = 1;

/** Taken now, because under a test's fake timers real sockets must still deliver. */
const nextTurn = setImmediate;

let readers: BatchMember[] = [];
/** Defined only while a batch is being delivered. */
let writers: BatchMember[] | undefined;

/** Has a socket's held input delivered at the end of this turn. */
export function deliverLater(socket: BatchMember): void {
  if (readers.push(socket) === 1) nextTurn(deliverBatch);
}

/** Has a socket's held output written at the end of the batch. Returns false if no batch is being delivered. */
export function writeLater(socket: BatchMember): boolean {
  return writers?.push(socket) !== undefined;
}

/** Delivers all the input that is held. A timer calls this before it takes a peer for silent. */
export function deliverBatch(): void {
  if (readers.length === 0 || writers !== undefined) return;
  const batch = readers;
  const answering: BatchMember[] = (writers = []);
  readers = [];
  let next = 0;
  let writtenAt = performance.now();
  try {
    while (next < batch.length) {
      batch[next++]!.deliverHeld();
      if (performance.now() - writtenAt < LONGEST_HOLD) continue;
      for (const socket of answering.splice(0)) socket.writeHeld();
      writtenAt = performance.now();
    }
  } finally {
    writers = undefined;
    for (const socket of answering) socket.writeHeld();
    // A receiver that throws must not cost the others their input.
    for (const socket of batch.slice(next)) deliverLater(socket);
  }
}
