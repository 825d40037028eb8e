import type { WorkbookSnapshot } from "../../src/workbook/snapshot.ts";
import { bootExcel } from "../host/node.ts";
import type { HostOptions } from "../host/options.ts";
import { loadSnapshot, recalculating } from "../host/workbooks.ts";
import { workbookContract } from "./contract.ts";

const creator = (options: Partial<HostOptions>) => async (snapshot?: WorkbookSnapshot) => {
  const { host, workbook } = await bootExcel(options);
  if (snapshot) loadSnapshot(recalculating(host), snapshot);
  return workbook;
};

workbookContract("ExcelWorkbook", creator({}));

workbookContract(
  "ExcelWorkbook on a host that keeps apostrophes",
  creator({ apostrophe: "kept", linkText: "literal" }),
);
