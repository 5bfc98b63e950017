import { computed, type ReadonlySignal, signal } from "@preact/signals";

const pending = signal<ReadonlySet<unknown>>(new Set());

/** Whether anything on the page is waiting to be brought up to date. */
export const isBusy: ReadonlySignal<boolean> = computed(() => pending.value.size > 0);

export function setPending(owner: unknown, isPending: boolean): void {
  const owners = new Set(pending.peek());
  if (isPending) owners.add(owner);
  else owners.delete(owner);
  if (owners.size !== pending.peek().size) pending.value = owners;
}
