/** An object of Excel's API as the host serves it. A member that is not listed does not exist. */
import { refuse } from "./options.ts";

// Arguments come off the wire, and each member checks its own.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Handler = (...args: any[]) => unknown;

/** The ExcelApi set that brought the member, and what it does. */
export type Member = readonly [since: string, handler: Handler];

export interface ApiObject {
  type: string;
  /** Properties, navigation properties and methods, as named on the wire. `GetItem` is also the indexer. */
  members: Record<string, Member>;
  setters?: Record<string, Member>;
  /** What lets Office.js find the object again in a later batch. */
  identity?: Record<string, string>;
  /** Office.js holds it by a reference that it must release. */
  referenced?: boolean;
  items?: () => ApiObject[];
}

const minor = (apiSet: string) => Number(apiSet.split(".")[1]);

export function findMember(object: ApiObject, table: "members" | "setters", name: string, apiSet: string) {
  const [since, handler] = object[table]?.[name] ?? refuse("ApiNotFound", `The host has no ${object.type}.${name}.`);
  if (minor(since) > minor(apiSet)) refuse("ApiNotFound", `${object.type}.${name} needs ExcelApi ${since}.`);
  return handler;
}

export function valid<T>(value: T, test: (value: NoInfer<T>) => boolean): T {
  return test(value) ? value : refuse("InvalidArgument", `${JSON.stringify(value)} is not valid here.`);
}

export const isBoolean = (value: unknown) => typeof value === "boolean";
export const isColor = (value: unknown) => /^#[0-9A-F]{6}$/i.test(String(value));
export const between = (low: number, high: number) => (value: unknown) =>
  typeof value === "number" && value >= low && value <= high;
export const oneOf =
  (...choices: string[]) =>
  (value: unknown) =>
    choices.includes(value as string);
