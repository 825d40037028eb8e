/** What Simplex assumes of its host, in a form that the host can be made to confirm or refute. */
import type { Workbook } from "./workbook.ts";

export interface Observation {
  /** `null` if this host offers no way to try. */
  readonly held: boolean | null;
  /** What the host did. It never quotes the user's own cells or sheets. */
  readonly seen?: string;
}

export interface Assumption<Context = { readonly workbook: Workbook }> {
  readonly id: string;
  readonly claim: string;
  /** What Simplex does where the claim is false. Without one, a false claim is a fault. */
  readonly fallback?: string;
  /** It may add sheets whose names are `scratch` and at most 10 more characters, and must change no other. */
  readonly observe: (scratch: string, context: Context) => Promise<Observation>;
}

export interface HostCheck {
  readonly assumptions: readonly Assumption[];
  /** Puts back the settings that an assumption has left changed, which the names of its sheets tell. */
  readonly restore: (scratchSheets: readonly string[]) => Promise<void>;
}

/** The application around the pane. */
export interface Host {
  /** Lines that name the platform, version and API sets. */
  readonly describe: () => string[];
  readonly loadCheck: () => Promise<HostCheck>;
  /** Whether the pane runs under the manifest with worksheet functions. Its page then lives on while it is closed. */
  readonly hasFunctions: boolean;
  readonly startsHidden: boolean;
  /** Tells each time that the pane is closed or opened. Returns the way to stop. */
  readonly watchVisibility: (listener: (isHidden: boolean) => void) => () => void;
}

/** Holds if the two are the same as JSON. */
export function compared(seen: unknown, expected: unknown): Observation {
  const [actual, wanted] = [JSON.stringify(seen), JSON.stringify(expected)];
  return actual === wanted ? { held: true } : { held: false, seen: `${actual} instead of ${wanted}` };
}
