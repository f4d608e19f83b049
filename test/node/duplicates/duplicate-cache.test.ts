import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DuplicateCache, NO_SLOT, originKey } from "../../../src/node/duplicates/duplicate-cache.js";

const HOST = originKey("gw.example.org");

const key = (id, rest = {}) => ({ origin: HOST, id, command: 272, application: 4, session: 7, ...rest });

function answered(cache, id, text = `answer ${id}`) {
  const slot = cache.open(key(id), 0);
  cache.complete(slot, Buffer.from(`<${text}>`), 1, text.length + 1);
}

function lookUp(cache, id, { isRetransmit = false, time = 0, ...rest } = {}) {
  const slot = cache.find(key(id, rest), isRetransmit, time);
  return slot === NO_SLOT ? undefined : (cache.answerAt(slot)?.toString() ?? "open");
}

describe("DuplicateCache", () => {
  it("matches on Origin-Host in any case, End-to-End id, command, application and session together", () => {
    const cache = new DuplicateCache(8, 1000);
    answered(cache, 0xffff_fffe, "first");
    expect(lookUp(cache, 0xffff_fffe, { origin: originKey("GW.Example.Org") })).toBe("first");
    expect(lookUp(cache, 0xffff_fffe, { origin: originKey("other.example.org") })).toBeUndefined();
    expect(lookUp(cache, 0xffff_fffe, { command: 271 })).toBeUndefined();
    expect(lookUp(cache, 0xffff_fffe, { application: 5 })).toBeUndefined();
    expect(lookUp(cache, 1)).toBeUndefined();
  });

  it("compares the host and the session themselves, when their hashes share a chain", () => {
    const cache = new DuplicateCache(8, 1000);
    answered(cache, 1);
    expect(lookUp(cache, 1, { origin: { host: "other.example.org", hash: HOST.hash } })).toBeUndefined();
    expect(lookUp(cache, 1, { session: 7 + 2 ** 32 })).toBeUndefined();
  });

  it("needs the T bit after four minutes, or after the host's restart", () => {
    const cache = new DuplicateCache(8, 1000);
    answered(cache, 1);
    expect([239, 241].map((time) => lookUp(cache, 1, { time }))).toEqual(["answer 1", undefined]);
    cache.retire(HOST);
    expect(lookUp(cache, 1)).toBeUndefined();
    expect(lookUp(cache, 1, { isRetransmit: true, time: 1e6 })).toBe("answer 1");
  });

  it("forgets the oldest answers, and never a request that is being handled", () => {
    const cache = new DuplicateCache(3, 1000);
    cache.open(key(100), 0);
    for (let id = 1; id <= 10; id++) answered(cache, id);
    expect([100, 8, 9, 10].map((id) => lookUp(cache, id))).toEqual(["open", undefined, "answer 9", "answer 10"]);
    for (const id of [101, 102]) cache.open(key(id), 0);
    expect(cache.open(key(103), 0)).toBe(NO_SLOT);
  });

  it("holds the latest sessions of a client that never changes its End-to-End id", () => {
    const cache = new DuplicateCache(8, 1000);
    for (let session = 1; session <= 30; session++) {
      cache.complete(cache.open(key(1, { session }), 0), Buffer.from("x"), 0, 1);
      const held = Array.from({ length: 30 }, (_, i) => i + 1).filter((each) => lookUp(cache, 1, { session: each }));
      expect(held).toEqual(Array.from({ length: session }, (_, i) => i + 1).slice(-8));
    }
  });

  it("keeps within its bytes", () => {
    const cache = new DuplicateCache(100, 20);
    for (const id of [1, 2, 3]) answered(cache, id);
    answered(cache, 4, "x".repeat(21));
    expect([1, 2, 3, 4].map((id) => lookUp(cache, id))).toEqual([undefined, "answer 2", "answer 3", undefined]);
  });

  it("holds exactly the latest entries, whatever their ids", () => {
    const ids = fc.uniqueArray(fc.integer({ min: 0, max: 0xffff_ffff }), { maxLength: 200, size: "max" });
    const holdsTheLatest = fc.property(fc.integer({ min: 1, max: 40 }), ids, (capacity, all) => {
      const cache = new DuplicateCache(capacity, 1e6);
      for (const id of all) answered(cache, id);
      const expected = all.map((id, index) => (index >= all.length - capacity ? `answer ${id}` : undefined));
      expect(all.map((id) => lookUp(cache, id))).toEqual(expected);
    });
    fc.assert(holdsTheLatest, { seed: 6733 });
  });
});
