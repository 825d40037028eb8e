/** The script that the manifest with worksheet functions names. The pane's page loads it too. */
import { worksheetFunctions } from "../app/functions/worksheet-functions.ts";
import { associateFunctions } from "../workbook/excel/custom-functions.ts";
import { computeInWorker } from "./worker-compute.ts";

associateFunctions(worksheetFunctions(computeInWorker));
