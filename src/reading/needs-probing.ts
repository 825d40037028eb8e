import { InputError } from "../model/input-error.ts";

/** No fault in the model: it can be read only by trying values in the variable cells, which was not allowed. */
export class NeedsProbing extends InputError {}
