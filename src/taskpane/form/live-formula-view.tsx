/** Insert as a live formula. */
import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useContext, useState } from "react";
import { insertLiveFormula, NEEDS_MANIFEST } from "../../app/functions/insert-formula.ts";
import type { PaneStore } from "../../app/pane/store.ts";
import { type Area, localAddress } from "../../workbook/address.ts";
import { HostContext } from "../host-context.ts";
import { Callout, Note, Wrap } from "../layout.tsx";

const NAME: string = "Insert as a live formula";

export function LiveFormulaView({ store }: { readonly store: PaneStore }): ReactElement {
  const host = useContext(HostContext);
  const [inserted, setInserted] = useState<Area | null>(null);
  const insert = (): void =>
    store.run(NAME, async ({ workbook }) => {
      setInserted(null);
      setInserted(await insertLiveFormula(workbook, store.getState().form.setup.spec));
    });
  return (
    <>
      <Note>
        A formula solves the table again whenever it changes. Select an empty cell, with room for z and the plan.
      </Note>
      {host && !host.hasFunctions && <Callout>{NEEDS_MANIFEST}</Callout>}
      <Wrap>
        <Button size="small" onClick={insert}>
          {NAME}
        </Button>
      </Wrap>
      <div role="status">
        {inserted && (
          <>
            The plan is in{" "}
            <Link inline onClick={() => store.show(inserted)}>
              {localAddress(inserted)}
            </Link>
            .
          </>
        )}
      </div>
    </>
  );
}
