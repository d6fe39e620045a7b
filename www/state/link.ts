// The state as a URL fragment, and back.

import { type LinkValues, OLD_CODECS, upgraded } from "../navigation/old-links.js";
import type { Codec } from "./codecs.js";
import { codecs, initialState, type Key, keys, type Linked, only } from "./state.js";

const READERS: Record<string, Codec<unknown>> = { ...codecs, ...OLD_CODECS };

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The values that a fragment sets, and a sentence for each one that is bad. */
export function parseFragment(fragment: string): { values: LinkValues; problems: string[] } {
  const values: Record<string, unknown> = {};
  const problems = new Map<string, string>();
  for (const pair of fragment.replace(/^#/, "").split("&")) {
    const [key = "", ...rest] = pair.split("=").map(decode);
    const codec = Object.hasOwn(READERS, key) && READERS[key];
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

const spell = <Name extends Key>(state: Linked, key: Name): string => codecs[key].format(state[key]);

/** The keys in which two states differ. */
export const differences = (one: Linked, other: Linked): Key[] =>
  keys.filter((key) => one[key] !== other[key] && spell(one, key) !== spell(other, key));

/** Without the "#". Defaults are left out. */
export function formatFragment(state: Linked): string {
  const changed: Key[] = differences(state, initialState).filter((key) => key !== "screen");
  // Without a screen a link is read as an old one, and without k as changes to a step's own settings.
  const asOldLink = { ...initialState, ...upgraded(only(state, changed)) };
  const isInTour = state.step !== "none";
  const needsScreen = isInTour || differences(state, asOldLink).length > 0;
  return keys
    .filter((key) => changed.includes(key) || (key === "screen" && needsScreen) || (key === "k" && isInTour))
    .map((key) => `${key}=${spell(state, key)}`)
    .join("&");
}

export function linkTo(state: Linked): string {
  const fragment = formatFragment(state);
  return location.href.replace(/#.*/s, "") + (fragment && `#${fragment}`);
}

/** For files that are passed on. A page opened from disk gives only its name: its path may hold the user's. */
export function portableLinkTo(state: Linked): string {
  const link = linkTo(state);
  return location.protocol === "file:" ? link.replace(/^[^#?]*\//, "") : link;
}
