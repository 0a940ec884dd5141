/** `Map.groupBy`, which Node 20 lacks. */
export declare function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]>;
