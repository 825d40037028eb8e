/** Check this Excel. */
import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { checkReport, checkSummary } from "../../app/check/check-report.ts";
import { allAssumptions, type Finding, runCheck } from "../../app/check/run-check.ts";
import type { PaneStore } from "../../app/pane/store.ts";
import type { Host } from "../../workbook/assumptions.ts";
import { CopyableText } from "../copyable-text.tsx";
import { environment } from "../host-context.ts";
import { Note, Wrap } from "../layout.tsx";

const NAME: string = "Check this Excel";

export function HelpView({ store, host }: { readonly store: PaneStore; readonly host: Host }): ReactElement {
  const [findings, setFindings] = useState<readonly Finding[] | null>(null);
  const check = (): void =>
    store.run(
      NAME,
      async (session) => {
        setFindings(null);
        const check = await host.loadCheck();
        setFindings(await runCheck(session, check, allAssumptions(check, host.hasFunctions)));
      },
      { activity: { stage: "checking" } },
    );
  return (
    <>
      <Note>
        Find out whether this Excel does what Simplex expects. The check works on sheets of its own and removes them
        again. It clears Excel’s undo history, and sends nothing anywhere.
      </Note>
      <Wrap>
        <Button size="small" onClick={check}>
          {NAME}
        </Button>
      </Wrap>
      <div role="status">{findings && checkSummary(findings)}</div>
      {findings && (
        <CopyableText label="Report" text={checkReport(findings, environment(host))} button="Copy the report" isProse />
      )}
    </>
  );
}
