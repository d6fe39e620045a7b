// Converts between the state and the fragment of a URL.

import { type LinkValues, OLD_CODECS, upgraded } from "../navigation/old-links.js";
import type { Codec } from "./codecs.js";
import { codecs, initialState, type Key, keys, type Linked, only } from "./state.js";

const LINK_CODECS: Record<string, Codec<unknown>> = { ...codecs, ...OLD_CODECS };

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Returns the values that a fragment sets, and a message for each invalid one. */
export function parseFragment(fragment: string): { values: LinkValues; problems: string[] } {
  const values: Record<string, unknown> = {};
  const problems = new Map<string, string>();
  for (const pair of fragment.replace(/^#/, "").split("&")) {
    const [key = "", ...rest] = pair.split("=").map(decode);
    const codec = Object.hasOwn(LINK_CODECS, key) && LINK_CODECS[key];
    if (!codec) continue;
    const text = rest.join("=");
    const value = codec.parse(text);
    if (value !== undefined) {
      values[key] = value;
    } else {
      const quoted = text.length > 40 ? `${text.slice(0, 40)}…` : text;
      problems.set(
        key,
        `The link’s ${key} is “${quoted}”, but must be ${codec.allowed}. The default is used.`,
      );
    }
  }
  return { values, problems: [...problems.values()] };
}

const formatValue = <Name extends Key>(state: Linked, key: Name): string => codecs[key].format(state[key]);

/** Returns the keys in which two states differ. */
export const differences = (one: Linked, other: Linked): Key[] =>
  keys.filter((key) => one[key] !== other[key] && formatValue(one, key) !== formatValue(other, key));

/** Returns the fragment without its "#". Keys at their defaults are left out. */
export function formatFragment(state: Linked): string {
  const changed: Key[] = differences(state, initialState).filter((key) => key !== "screen");
  // A link without `screen` is read as an old link, and a tour link without `k` as changes to its step's
  // settings. So these two keys are written even at their defaults, where leaving them out would change the
  // meaning.
  const asOldLink = { ...initialState, ...upgraded(only(state, changed)) };
  const isInTour = state.step !== "none";
  const needsScreen = isInTour || differences(state, asOldLink).length > 0;
  return keys
    .filter((key) => changed.includes(key) || (key === "screen" && needsScreen) || (key === "k" && isInTour))
    .map((key) => `${key}=${formatValue(state, key)}`)
    .join("&");
}

export function linkTo(state: Linked): string {
  const fragment = formatFragment(state);
  return location.href.replace(/#.*/s, "") + (fragment && `#${fragment}`);
}

/**
 * Returns a link for exported files. A page opened from disk gives only its file name, because its path may
 * contain the user's name.
 */
export function portableLinkTo(state: Linked): string {
  const link = linkTo(state);
  return location.protocol === "file:" ? link.replace(/^[^#?]*\//, "") : link;
}
