import * as v from "valibot";

/** Reaches a browser's storage. Even that can throw, where the reader has turned storage off. */
export type StorageAccess = () => Storage;

/** A value in a browser's storage, as JSON. Storage that is full, off or damaged never throws from here. */
export class Slot<T> {
  private readonly storage: StorageAccess;
  private readonly key: string;
  private readonly schema: v.GenericSchema<unknown, T>;

  constructor(storage: StorageAccess, key: string, schema: v.GenericSchema<unknown, T>) {
    this.storage = storage;
    this.key = key;
    this.schema = schema;
  }

  read(): T | undefined {
    try {
      return v.parse(this.schema, JSON.parse(this.storage().getItem(this.key) ?? "null"));
    } catch {
      return undefined;
    }
  }

  /** Stores a value, or with `undefined` removes it. Returns whether that worked. */
  write(value: T | undefined): boolean {
    try {
      if (value === undefined) this.storage().removeItem(this.key);
      else this.storage().setItem(this.key, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }
}

export function storedKeys(storage: StorageAccess): string[] {
  try {
    return Array.from({ length: storage().length }, (_, k) => storage().key(k) ?? "");
  } catch {
    return [];
  }
}
