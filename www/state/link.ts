// The state as a URL fragment, and back.

import { codecs, initialState, isKey, type Key, keys, type State } from "./state.js";
import { impliedTopic } from "./topics.js";

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The values that a fragment sets, and a sentence for each one that is bad. */
export function parseFragment(fragment: string): { values: Partial<State>; problems: string[] } {
  const values: Partial<Record<Key, unknown>> = {};
  const problems = new Map<Key, string>();
  for (const pair of fragment.replace(/^#/, "").split("&")) {
    const [key = "", ...rest] = pair.split("=").map(decode);
    if (!isKey(key)) continue;
    const text = rest.join("=");
    const value = codecs[key].parse(text);
    if (value !== undefined) {
      values[key] = value;
    } else {
      const quoted = text.length > 40 ? `${text.slice(0, 40)}…` : text;
      problems.set(
        key,
        `The link’s ${key} is “${quoted}”, but must be ${codecs[key].allowed}. The default is used.`,
      );
    }
  }
  const topic = values.topic ?? impliedTopic(values as Partial<State>);
  if (topic) values.topic = topic;
  return { values: values as Partial<State>, problems: [...problems.values()] };
}

const spell = <Name extends Key>(state: State, key: Name): string => codecs[key].format(state[key]);

const spelledDefaults = new Map(keys.map((key) => [key, spell(initialState, key)]));

export const haveSameLink = (one: State, other: State): boolean =>
  keys.every((key) => one[key] === other[key] || spell(one, key) === spell(other, key));

/** Without the "#". Defaults are left out. */
export function formatFragment(state: State): string {
  const changed = keys.filter((key) => key !== "topic" && spell(state, key) !== spelledDefaults.get(key));
  const implied = impliedTopic(Object.fromEntries(changed.map((key) => [key, state[key]])));
  // Left out, k would mean a tour step's own settings, and the topic would be the implied one.
  const isNeeded = (key: Key): boolean =>
    key === "topic"
      ? state.topic !== (implied ?? initialState.topic)
      : changed.includes(key) || (key === "k" && state.step !== "none");
  return keys
    .filter(isNeeded)
    .map((key) => `${key}=${spell(state, key)}`)
    .join("&");
}

export function linkTo(state: State): string {
  const fragment = formatFragment(state);
  return location.href.replace(/#.*/s, "") + (fragment && `#${fragment}`);
}

/** For files that are passed on. A page opened from disk gives only its name: its path may hold the user's. */
export function portableLinkTo(state: State): string {
  const link = linkTo(state);
  return location.protocol === "file:" ? link.replace(/^[^#?]*\//, "") : link;
}
