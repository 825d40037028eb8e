/** The form's state, kept in step with the workbook, and what Simplex makes of it. */
import { useCallback, useEffect, useRef, useState } from "react";
import { EMPTY_FORM, type Form, refreshForm } from "../app/current-model.ts";
import { preview as summarize } from "../app/read-model.ts";
import type { SavedModel } from "../app/saved-models.ts";
import type { Setup } from "../app/setup.ts";
import type { Workbook, WorkbookEvent, WorkbookInfo } from "../workbook/workbook.ts";
import { type Problem, problemFrom } from "./problem.ts";

/** Typing and dragging settle before the workbook is read. */
const SETTLE_MILLISECONDS: number = 250;

/** What was understood, or what is wrong. */
export type Preview = { readonly understood: string } | { readonly problem: Problem } | null;

export interface FormState {
  readonly form: Form;
  readonly preview: Preview;
  readonly edit: (change: (setup: Setup) => Setup) => void;
  /** Shows a saved model. With `summary` it has just been read, and is not read again. */
  readonly open: (model: SavedModel, summary?: string) => void;
  /** Brings the form up to date with the workbook and returns its setup. */
  readonly follow: (info: WorkbookInfo) => Setup;
}

/** While `paused`, the workbook's events are our own doing and are ignored. `onEdit` hears of the user's changes. */
export function useForm(workbook: Workbook, paused: boolean, onEdit: () => void): FormState {
  const [form, setForm] = useState(EMPTY_FORM);
  const [preview, setPreview] = useState<Preview>(null);
  const [pending, setPending] = useState<{ readonly cause: WorkbookEvent } | null>({ cause: "edit" });
  // Reads finish later than they start, and must see what has been typed since.
  const latest = useRef(form);
  const update = useCallback((next: Form): Setup => {
    setForm((latest.current = next));
    return next.setup;
  }, []);
  const follow = useCallback((info: WorkbookInfo) => update(refreshForm(latest.current, info)), [update]);

  useEffect(() => {
    if (paused) return;
    return workbook.watch((cause) => {
      if (cause === "edit") onEdit();
      setPending((earlier) => ({ cause: earlier?.cause === "edit" ? "edit" : cause }));
    });
  }, [workbook, paused, onEdit]);

  useEffect(() => {
    if (!pending || paused) return;
    let isCurrent = true;
    const look = async (): Promise<Preview | undefined> => {
      const before = latest.current;
      if (pending.cause === "selection") {
        const selection = await workbook.selection();
        if (selection.kind !== "cells" || selection.areas[0].sheet === before.activeSheet) return undefined;
      }
      const info = await workbook.describe();
      if (!isCurrent) return undefined;
      const setup = follow(info);
      // A saved model's addresses name their sheets, so it reads the same from any sheet.
      const { base } = latest.current;
      if (pending.cause === "selection" && base?.id === before.base?.id && setup.spec === base?.setup.spec)
        return undefined;
      const understood = await summarize(workbook, info, setup.spec);
      return understood === null ? null : { understood };
    };
    const finish = (result: Preview | undefined): void => {
      if (!isCurrent) return;
      if (result !== undefined) setPreview(result);
      setPending(null);
    };
    const delay = latest.current.activeSheet === null ? 0 : SETTLE_MILLISECONDS;
    const timer = setTimeout(
      () => look().then(finish, (error: unknown) => finish({ problem: problemFrom(error) })),
      delay,
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [workbook, pending, paused, follow]);

  const edit: FormState["edit"] = (change) => {
    const { setup } = latest.current;
    onEdit();
    if (update({ ...latest.current, setup: change(setup) }).spec !== setup.spec) setPending({ cause: "edit" });
  };
  const open: FormState["open"] = (base, summary) => {
    const others = latest.current.models.filter(
      ({ id, sheet, order }) => sheet !== base.sheet || (id !== base.id && !(order === 0 && base.isSolvers)),
    );
    update({ ...latest.current, setup: base.setup, base, models: [base, ...others] });
    setPreview(summary === undefined ? null : { understood: summary });
    setPending(summary === undefined ? { cause: "edit" } : null);
  };
  return { form, preview, edit, open, follow };
}
