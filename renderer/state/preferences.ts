import { create } from 'zustand';
import type { Preferences } from '../../shared/9-protocol/bridge';
import { shell } from '../client/bridge';
import { reportError } from '../ui/toast';

type Value = Preferences[string];
type Widened<Type> = Type extends string ? string : Type extends number ? number : boolean;

export const usePreferences = create<Preferences>(() => ({}));

/** A stored value of another type than the fallback is ignored. */
function read<Type extends Value>(preferences: Preferences, key: string, fallback: Type): Widened<Type> {
  return (typeof preferences[key] === typeof fallback ? preferences[key] : fallback) as Widened<Type>;
}

export function getPreference<Type extends Value>(key: string, fallback: Type): Widened<Type> {
  return read(usePreferences.getState(), key, fallback);
}

export function setPreference(key: string, value: Value): void {
  usePreferences.setState({ [key]: value });
  shell('setPreferences', { preferences: { [key]: value } }).catch(reportError);
}

/** Like useState, but kept between runs. */
export function usePreference<Type extends Value>(
  key: string,
  fallback: Type,
): [Widened<Type>, (value: Widened<Type>) => void] {
  return [usePreferences((preferences) => read(preferences, key, fallback)), (value) => setPreference(key, value)];
}

/** Flips a preference that starts as false. */
export function togglePreference(key: string): void {
  setPreference(key, !getPreference(key, false));
}
