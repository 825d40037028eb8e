import { bootExcel } from "../host/node.ts";
import { workbookContract } from "./contract.ts";

workbookContract("ExcelWorkbook", async () => (await bootExcel()).workbook);

workbookContract("ExcelWorkbook on a host that keeps apostrophes", async () => {
  return (await bootExcel({ apostrophe: "kept", linkText: "literal" })).workbook;
});
