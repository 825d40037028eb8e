/** Between the core's terms and the user's. */
import type { Model } from "../../model/model.ts";
import type { Basis } from "../solution.ts";

export function statusLetters(status: Uint8Array, columns: number): Basis {
  const letters = new TextDecoder().decode(status);
  return { variables: letters.slice(0, columns), constraints: letters.slice(columns) };
}

export function statusCodes({ variables, constraints }: Basis): Uint8Array {
  return new TextEncoder().encode(variables + constraints);
}

/** The user's z from the core's cost·x. */
export function userObjective({ sense, objectiveConstant = 0 }: Model, minimized: number): number {
  return objectiveConstant + (sense === "max" ? -minimized : minimized);
}
