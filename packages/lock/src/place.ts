import { Courtesy } from "./courtesy.ts";
import { Line } from "./line.ts";

/** What this thread's tasks share about one lock. */
export class Place {
  readonly line = new Line();
  readonly courtesy = new Courtesy();
  /** Who among them holds it. They all write the same text, so the lock itself can't say. */
  tenant: object | undefined;
}

const MIN_SWEEP_SIZE = 1000;
const placesByMedium = new WeakMap<object, { places: Map<string, Place>; sweepAt: number }>();

/** `medium` is the file system, or whatever else gives `key` its meaning. */
export function placeOf(medium: object, key: string): Place {
  let known = placesByMedium.get(medium);
  if (!known) {
    known = { places: new Map(), sweepAt: MIN_SWEEP_SIZE };
    placesByMedium.set(medium, known);
  }
  const { places } = known;
  let place = places.get(key);
  if (place) return place;
  if (places.size >= known.sweepAt) {
    for (const [oldKey, { tenant, line }] of places) {
      if (!tenant && !line.first) places.delete(oldKey);
    }
    known.sweepAt = Math.max(MIN_SWEEP_SIZE, places.size * 2);
  }
  place = new Place();
  places.set(key, place);
  return place;
}
