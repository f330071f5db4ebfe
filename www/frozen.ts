/** A value that can be read to any depth, and no more: its fields are read-only and its methods are gone. */
export type Frozen<T> = T extends Element | Blob
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, Frozen<Value>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<Frozen<Item>>
      : T extends Uint8Array
        ? ArrayLike<number>
        : T extends readonly unknown[]
          ? { readonly [Index in keyof T]: Frozen<T[Index]> }
          : T extends object
            ? { readonly [Key in keyof T as T[Key] extends CallableFunction ? never : Key]: Frozen<T[Key]> }
            : T;

/** A copy that its receiver may change. */
export const thawed = <T>(value: Frozen<T>): T => structuredClone(value) as T;
