import { expect, test } from "vitest";
import version1 from "../../test/stored/version-1.json";
import { DraftStore, newDraft } from "./drafts.ts";

const fixture = version1.localStorage["pivotkit.draft.1-2"];

function storage(items = new Map(), room = Infinity) {
  const setItem = (key, value) => {
    if (value.length > room) throw new Error("Full");
    items.set(key, value);
  };
  return () => ({
    length: items.size,
    key: (k) => [...items.keys()][k],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem,
  });
}

const typed = (draft, model) => ({ ...draft, edited: true, work: { ...draft.work, model } });
const models = (store) => store.list().map(({ work }) => work.model);

test("a draft of version 1 opens, and what cannot be read is passed over and left alone", () => {
  const items = new Map([
    ["pivotkit.draft.1-2", JSON.stringify(fixture)],
    ["pivotkit.draft.cut", '{"version":1,'],
    ["pivotkit.draft.later", JSON.stringify({ ...fixture, version: 2 })],
  ]);
  const store = new DraftStore(storage(items), storage());
  expect(store.list()).toEqual([fixture]);
  store.save(typed(store.resume(), "max x"));
  expect(items.size).toBe(3);
});

test("only what was typed in is kept for good, but a tab resumes whatever it had open", () => {
  const store = new DraftStore(storage(), storage());
  store.save(typed(newDraft(fixture.work), "mine"));
  store.save(newDraft({ ...fixture.work, model: "an example" }));
  expect(models(store)).toEqual(["mine"]);
  expect(store.resume().work.model).toBe("an example");
});

test("two tabs that change one draft both keep their work", () => {
  const shared = storage();
  const [first, second] = [new DraftStore(shared, storage()), new DraftStore(shared, storage())];
  const { saved } = first.save(typed(newDraft(fixture.work), "start"));
  const inSecond = second.resume();
  const { saved: again } = first.save(typed(saved, "first"));
  second.save(typed(inSecond, "second"));
  first.save(typed(again, "first, again"));
  expect(models(first).sort()).toEqual(["first, again", "second"]);
});

test("a draft too large to store is reported, and stays in the list while the page is open", () => {
  const store = new DraftStore(storage(new Map(), 2000), storage(new Map(), 2000));
  const { saved, safe } = store.save(typed(newDraft(fixture.work), "x".repeat(3000)));
  expect([safe, store.list().length]).toEqual([false, 1]);
  expect(store.save(typed(saved, "short")).safe).toBe(true);
  expect(models(store)).toEqual(["short"]);
});

test("storage that is turned off throws nothing", () => {
  const off = () => {
    throw new Error("Denied");
  };
  const store = new DraftStore(off, off);
  expect(store.resume()).toBeUndefined();
  expect(store.save(newDraft(fixture.work)).safe).toBe(false);
});
