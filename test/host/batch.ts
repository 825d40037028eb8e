/** Office.js's wire format: one request of actions on object paths, carried out in order with no rollback. */
import { findMember, type ApiObject } from "./api-object.ts";
import { workbookObject } from "./api-workbook.ts";
import type { Book } from "./book.ts";
import { HostError, refuse } from "./options.ts";

const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };
const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };

interface Call {
  Id: number;
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface Action extends Call {
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[] };
}

export interface BatchRequest {
  Actions: Action[];
  ObjectPaths: Record<number, Call & { ObjectPathType: number; ParentObjectPathId: number }>;
}

export interface Fault {
  /** The share of the batch's actions that are carried out first. */
  fraction: number;
  code: string;
}

/** The objects that Office.js holds between batches. */
export class References extends Map<string, ApiObject> {
  made = 0;
}

/** Batches that Office.js sends on its own: at boot, and to release references after `Excel.run`. */
export function isHousekeeping({ Actions, ObjectPaths }: BatchRequest) {
  if (Object.values(ObjectPaths).some((path) => path.ObjectPathType === PATH.service)) return true;
  const calls = Actions.filter((action) => action.ActionType !== ACTION.instantiate);
  return calls.length > 0 && calls.every((action) => action.Name === "_RemoveReference");
}

/** The fractions at which a fault stops the batch just before each action that changes something. */
export function breakPoints({ Actions, ObjectPaths }: BatchRequest) {
  const changes = ({ ActionType, Name, ObjectPathId }: Action) =>
    ActionType === ACTION.instantiate
      ? ObjectPaths[ObjectPathId].Name === "Add"
      : [ACTION.method, ACTION.set].includes(ActionType) && !Name.startsWith("_");
  return Actions.flatMap((action, k) => (changes(action) ? [(k + 0.5) / Actions.length] : []));
}

const BOOT_SERVICE: ApiObject = {
  type: "AddinInternalService",
  members: { NotifyActionHandlerReady: ["1.1", () => {}] },
};

export function runBatch(book: Book, references: References, request: BatchRequest, fault?: Fault) {
  const resolved = new Map<number, ApiObject | null>();
  let location = "";
  book.batch = { began: book.active };

  function invoke(object: ApiObject | null, table: "members" | "setters", name: string, call?: Call) {
    if (!object) refuse("InvalidObjectPath", `${name} was called on a null object.`);
    const { Arguments = [], ReferencedObjectPathIds = [] } = call?.ArgumentInfo ?? {};
    const args = Arguments.map((value, k) =>
      ReferencedObjectPathIds[k] ? resolve(ReferencedObjectPathIds[k]) : value,
    );
    location = `${object.type}.${name[0].toLowerCase()}${name.slice(1)}`;
    return findMember(object, table, name, book.options.apiSet)(...args);
  }

  /** Once for each batch, or `Add` would run twice. */
  function resolve(id: number): ApiObject | null {
    if (!resolved.has(id)) resolved.set(id, follow(request.ObjectPaths[id]));
    return resolved.get(id) ?? null;
  }

  function follow(path: BatchRequest["ObjectPaths"][number]) {
    if (path.ObjectPathType === PATH.workbook) return workbookObject(book);
    if (path.ObjectPathType === PATH.service) {
      const services = [BOOT_SERVICE, ...(book.options.sharedRuntime === "none" ? [] : book.runtime.services)];
      return services.find(({ type }) => path.Name.endsWith(type)) ?? refuse("ApiNotFound", `No service ${path.Name}.`);
    }
    if (path.ObjectPathType === PATH.reference) {
      return references.get(path.Name) ?? refuse("InvalidObjectPath", "The object was released.");
    }
    const name = path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name;
    return invoke(resolve(path.ParentObjectPathId), "members", name, path) as ApiObject | null;
  }

  function load(object: ApiObject, select?: string[]): object {
    if (!select?.length) refuse("InvalidArgument", `Name the properties to load from ${object.type}.`);
    if (object.items) return { _Items: object.items().map((item) => load(item, select)) };
    const names = select.map((name) => name[0].toUpperCase() + name.slice(1));
    return { ...object.identity, ...Object.fromEntries(names.map((name) => [name, invoke(object, "members", name)])) };
  }

  function keep(object: ApiObject | null) {
    if (!object?.referenced || object.identity) return;
    object.identity = { _ReferenceId: `ref${++references.made}` };
    references.set(object.identity._ReferenceId, object);
  }

  function perform(action: Action) {
    const object = resolve(action.ObjectPathId);
    if (action.Name === "_KeepReference") return keep(object);
    if (action.Name === "_RemoveReference") return void references.delete(String(action.ArgumentInfo?.Arguments?.[0]));
    switch (action.ActionType) {
      case ACTION.instantiate:
        return object && { ...object.identity };
      case ACTION.load:
        return object && load(object, action.QueryInfo?.Select);
      case ACTION.method:
        return void invoke(object, "members", action.Name, action);
      case ACTION.set:
        return void invoke(object, "setters", action.Name, action);
      default:
        return refuse("ApiNotFound", `The host has no action of type ${action.ActionType}.`);
    }
  }

  const Results: object[] = [];
  const TraceIds: number[] = [];
  const { Actions } = request;
  const end = fault ? Math.floor(fault.fraction * Actions.length) : Actions.length;
  let index = 0;
  try {
    for (; index < end; index++) {
      const action = Actions[index];
      const Value = action.ActionType === ACTION.trace ? (TraceIds.push(action.Id), null) : perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    }
    if (fault) {
      location = "";
      refuse(fault.code, "The batch was interrupted.");
    }
    return { Results, TraceIds };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    // Office.js looks the action up, also where a fault comes after the last one.
    const ActionIndex = Math.min(index, Actions.length - 1);
    const Error = { Code: error.code, Message: error.message, Location: location, ActionIndex };
    return { Error, ProcessedResults: { Results }, TraceIds };
  }
}
